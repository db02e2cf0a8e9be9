package build

import "container/heap"

// queue gives up its items by rising key.
type queue []entry

type entry struct{ key, item int }

func (q *queue) add(key, item int) { heap.Push(q, entry{key, item}) }
func (q *queue) take() int         { return heap.Pop(q).(entry).item }

func (q queue) Len() int           { return len(q) }
func (q queue) Less(i, j int) bool { return q[i].key < q[j].key }
func (q queue) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *queue) Push(e any)        { *q = append(*q, e.(entry)) }

func (q *queue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
