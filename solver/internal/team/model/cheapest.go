package model

import (
	"math"
	"slices"
)

// Pricer finds a task's cheapest crew at prices of the caller's. It lets one resource
// fill two openings, so what it finds is a lower bound. It is for one goroutine.
type Pricer struct {
	Crew []int32 // of the last call

	offers []offer
	trial  []int32
}

type offer struct {
	price  float64
	option int32
}

// Cheapest returns the least price of the task, where an option costs wages × its rate
// for each step that is paid, and its units × its resource's rent for each to come. The
// rents may be nil.
func (pr *Pricer) Cheapest(t *Task, wages float64, rents []float64) float64 {
	least := math.Inf(1)
	for pace := t.Quickest; pace < len(t.Lengths); pace++ {
		if pace+1 < len(t.Lengths) && t.Lengths[pace+1] == t.Lengths[pace] {
			continue
		}
		length, price := float64(t.Lengths[pace]), 0.0
		pr.trial = pr.trial[:0]
		for _, opening := range t.Openings {
			pr.offers = pr.offers[:0]
			for o := opening.First; o < opening.End; o++ {
				if option := &t.Options[o]; option.Pace <= pace {
					own := wages * option.Rate * (length + float64(t.Spent))
					if rents != nil {
						own += rents[option.Resource] * float64(option.Units) * length
					}
					pr.keep(offer{own, int32(o)}, opening.Count)
				}
			}
			for _, kept := range pr.offers {
				price, pr.trial = price+kept.price, append(pr.trial, kept.option)
			}
		}
		if price < least {
			least, pr.Crew, pr.trial = price, pr.trial, pr.Crew
		}
	}
	return least
}

// keep adds an offer to the count cheapest.
func (pr *Pricer) keep(new offer, count int) {
	at := len(pr.offers)
	for at > 0 && pr.offers[at-1].price > new.price {
		at--
	}
	if at < count {
		pr.offers = slices.Insert(pr.offers[:min(len(pr.offers), count-1)], at, new)
	}
}
