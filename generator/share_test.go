package generator_test

import (
	"math"
	"reflect"
	"testing"

	"skillplan/generator"
)

func TestShareIsThePapersSetUp(t *testing.T) {
	graph, _, _ := generator.Generate(generator.Defaults())
	o := generator.ShareDefaults()
	for o.People = 1; o.People < 40; o.People++ {
		p, err := generator.Share(graph, o)
		if err != nil || p.Check() != nil {
			t.Fatal(err, o)
		}
		bookings := 0
		for _, person := range p.Resources {
			bookings += len(person.Absences())
			if math.Abs(person.Rate-1) > 0.101 || math.Abs(person.DeploymentCost-20) > 2 || !person.CanDo(&p.Tasks[0]) {
				t.Errorf("%+v is not a general-purpose person", person)
			}
		}
		again, _ := generator.Share(graph, o)
		if bookings != 30 || len(p.Resources) != o.People || !reflect.DeepEqual(p, again) || generator.Measure(p).Adjustment != 0 {
			t.Errorf("%+v gives %d separate bookings for %d people", o, bookings, len(p.Resources))
		}
	}
	for _, bad := range []generator.ShareOptions{{}, {People: 1, Bookings: -1}, {People: 1, OperatingCost: math.NaN()}} {
		if _, err := generator.Share(graph, bad); err == nil {
			t.Errorf("%+v is accepted", bad)
		}
	}
}
