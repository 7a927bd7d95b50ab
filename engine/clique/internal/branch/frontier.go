package branch

import (
	"cmp"
	"container/heap"
	"math/big"
	"slices"
	"sort"

	"ferrers/engine/clique/internal/packing"
)

// A frontier holds open cases. It hands out the one with the highest bound, which lowers the bound of the search
// fastest. Past its share of memory it first forgets the starts of covers, and then goes depth first, which needs
// no more.
type frontier struct {
	heap   byBound
	stack  []*Case // the cases that came when the memory was used up
	bytes  int
	starts int // those of the bytes that are in starts
	limit  int // of the bytes; 0 is that for sets
	// planned is how many more cases there will be after the splits that are planned.
	planned int
	// keepsStarts is for a search that will take up all its cases, and would pay dearly for each start it forgot.
	keepsStarts bool
}

// The share of memory. Words get more, since their cases are larger.
const (
	frontierBytes     = 48 << 20
	wordFrontierBytes = 256 << 20
)

// Starts are forgotten as long as they hold more than one in so many of the bytes.
const worthShedding = 8

// frontierLimit returns the share of memory for a packing, or less if that is asked for.
func frontierLimit(p *packing.Packing, asked int) int {
	limit := frontierBytes
	if p.Words() != nil {
		limit = wordFrontierBytes
	}
	if asked > 0 {
		return min(asked, limit)
	}
	return limit
}

func (f *frontier) full() bool { return f.bytes > cmp.Or(f.limit, frontierBytes) }

// bytes estimates the memory of a case. A price counts for less than its size, since siblings share theirs.
func (c *Case) bytes() int {
	const fixed, perChosen, perWord, perPrice = 200, 4, 8, 12
	return fixed + perChosen*len(c.Chosen) + perWord*len(c.Free) + perPrice*len(c.Prices) + c.Hint.start.Bytes()
}

// count adds the memory and the planned splits of a case so many times: 1 as it comes, and -1 as it goes.
func (f *frontier) count(c *Case, times int) {
	f.bytes += times * c.bytes()
	f.planned += times * len(c.Fan)
	f.starts += times * c.Hint.start.Bytes()
}

// shed forgets half of the starts, those of the cases that are last in turn.
func (f *frontier) shed() {
	sort.Sort(f.heap) // which leaves it a heap
	goal := f.starts / 2
	for i := len(f.heap) - 1; i >= 0 && f.starts > goal; i-- {
		bare := *f.heap[i]
		bare.Hint.start = nil
		f.count(f.heap[i], -1)
		f.count(&bare, 1)
		f.heap[i] = &bare
	}
}

func (f *frontier) len() int { return len(f.heap) + len(f.stack) }

func (f *frontier) all() []*Case { return slices.Concat(f.stack, f.heap) }

func (f *frontier) push(c *Case) {
	f.count(c, 1)
	if f.full() && !f.keepsStarts && len(f.stack) == 0 && f.starts > f.bytes/worthShedding {
		f.shed()
	}
	if f.full() {
		f.stack = append(f.stack, c)
	} else {
		heap.Push(&f.heap, c)
	}
}

// peek returns the case that pop would.
func (f *frontier) peek() *Case {
	if len(f.stack) > 0 {
		return f.stack[len(f.stack)-1]
	}
	return f.heap[0]
}

func (f *frontier) pop() *Case {
	c := f.peek()
	if last := len(f.stack) - 1; last >= 0 {
		f.stack = slices.Delete(f.stack, last, last+1)
	} else {
		heap.Pop(&f.heap)
	}
	f.count(c, -1)
	return c
}

// prune removes and returns the cases whose bound is at most value.
func (f *frontier) prune(value *big.Int) (closed []*Case) {
	beaten := func(c *Case) bool {
		if c.mayBeat(value) {
			return false
		}
		closed = append(closed, c)
		f.count(c, -1)
		return true
	}
	f.stack = slices.DeleteFunc(f.stack, beaten)
	f.heap = slices.DeleteFunc(f.heap, beaten)
	heap.Init(&f.heap)
	return closed
}

// highestBound returns the highest bound of an open case, or least if that is higher.
func (f *frontier) highestBound(least *big.Int) *big.Int {
	top := f.heap[:min(1, len(f.heap))]
	return highestBound(highestBound(least, top), f.stack)
}

func highestBound(least *big.Int, cases []*Case) *big.Int {
	highest := least
	for _, c := range cases {
		if c.mayBeat(highest) {
			highest = c.Bound
		}
	}
	return highest
}

// byBound is a heap with the highest bound on top.
type byBound []*Case

func (q byBound) Len() int           { return len(q) }
func (q byBound) Less(i, j int) bool { return q[i].Bound.Cmp(q[j].Bound) > 0 }
func (q byBound) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *byBound) Push(c any)        { *q = append(*q, c.(*Case)) }

func (q *byBound) Pop() any {
	last := len(*q) - 1
	c := (*q)[last]
	*q = slices.Delete(*q, last, last+1)
	return c
}
