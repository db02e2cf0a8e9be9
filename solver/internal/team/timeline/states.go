package timeline

// states are those from which no plan meets the target.
type states struct {
	// By the tasks that have started, one state after another: its time, and then for each
	// task that runs, its finish and its number, complemented.
	lists map[set][]int32
	words int
}

// A finish and a task's number share a word.
const taskBits, longest = 6, 1 << 24

// The lists stop at so many words, which is about 100 MB.
const mostWords, wordsPerList = 16 << 20, 12

func (st *states) full() bool { return st.words >= mostWords }

func (st *states) clear() { *st = states{lists: map[set][]int32{}} }

func (st *states) add(at state, finish *[mostTasks]int) {
	list := st.lists[at.started]
	if st.words -= len(list); list == nil {
		st.words += wordsPerList
	}
	list = append(list, int32(at.now))
	for running := at.running; running != 0; running &= running - 1 {
		list = append(list, ^int32(finish[first(running)]<<taskBits|first(running)))
	}
	st.lists[at.started], st.words = list, st.words+len(list)
}

// covers reports whether a state with the same tasks was reached no later, and with no
// task that ran on for longer. The latest states are the likeliest to.
func (st *states) covers(at state, finish *[mostTasks]int, effort *int) bool {
	list, later := st.lists[at.started], false
	for i := len(list) - 1; i >= 0; i-- {
		switch word := list[i]; {
		case word < 0:
			later = later || int(^word>>taskBits) > max(at.now, finish[^word&(mostTasks-1)])
		case !later && int(word) <= at.now:
			*effort -= 8 + (len(list)-i)/8
			return true
		default:
			later = false
		}
	}
	*effort -= 8 + len(list)/8
	return false
}
