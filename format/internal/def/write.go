package def

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"skillplan/project"
)

const separator = "==========================================================\n"

// Write lays the project out as the original iMOPSE tools expect it, down to the spaces.
func Write(w io.Writer, fileName string, p *project.Project) error {
	p = reduce(p)
	numbers, links := skillNumbers(p), 0
	for i := range p.Tasks {
		links += len(p.Tasks[i].After)
	}
	b := bufio.NewWriter(w)
	fmt.Fprintf(b, separator+"File name: %s\n"+separator, harmless(fileName))
	fmt.Fprintf(b, "General characteristics:\nTasks: %d\nResources: %d\nPrecedence relations: %d\nNumber of skill types: %d\n",
		len(p.Tasks), len(p.Resources), links, len(numbers))

	b.WriteString(separator + layouts[peopleTable].heading + "\n")
	byNumber := func(a, b string) int { return cmp.Compare(numbers[a], numbers[b]) }
	for _, person := range p.Resources {
		fmt.Fprintf(b, "%d\t \t \t%s\t \t", person.ID, decimal(person.Rate))
		for _, skill := range slices.SortedFunc(maps.Keys(person.Skills), byNumber) {
			fmt.Fprintf(b, " Q%d: %d \t ", numbers[skill], person.Skills[skill])
		}
		b.WriteByte('\n')
	}

	b.WriteString(separator + layouts[taskTable].heading + "\n")
	for _, task := range p.Tasks {
		fmt.Fprintf(b, "%d\t \t \t%d\t Q%d: %d\t \t", task.ID, task.Hours, numbers[task.Skill], task.Level)
		for _, link := range task.After {
			fmt.Fprintf(b, "%d\t", link.Task)
		}
		b.WriteByte('\n')
	}
	b.WriteString(separator)
	return b.Flush()
}

// harmless hides the words by which the original tools find their place in the file.
func harmless(fileName string) string {
	return strings.NewReplacer("Resource", "resource", "Task", "task", "\n", " ", "\r", " ").Replace(fileName)
}

func decimal(amount float64) string {
	s := strconv.FormatFloat(amount, 'f', -1, 64)
	if !strings.Contains(s, ".") {
		s += ".0"
	}
	return s
}

// skillNumbers lets Q3 keep its number, and gives other names the free numbers in alphabetical order.
func skillNumbers(p *project.Project) map[string]int {
	numbers := map[string]int{}
	for _, person := range p.Resources {
		for skill := range person.Skills {
			numbers[skill] = 0
		}
	}
	next := 0
	for _, skill := range slices.Sorted(maps.Keys(numbers)) {
		n, err := strconv.ParseUint(strings.TrimPrefix(skill, "Q"), 10, 31)
		if err == nil && skill == skillName(int(n)) {
			numbers[skill] = int(n)
			continue
		}
		for taken := true; taken; next++ {
			_, taken = numbers[skillName(next)]
			numbers[skill] = next
		}
	}
	return numbers
}
