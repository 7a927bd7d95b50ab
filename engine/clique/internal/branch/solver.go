// Package branch finds a maximum weight clique of a packing by branch and bound. It owns the tree: the cases, the
// order in which they are taken up, the threads, and the steps of the proof. How one case is bounded is not its
// business: narrow.go asks package pricebound, or for a packing of words, words.go asks plunge and coverbound.
//
// It keeps this true: every clique weighs no more than the best one, or than some clique in an open case. So a search
// that is stopped at any time has a valid upper bound, and its open cases are a state to go on from.
//
// Read loop.go first, then explore.go and narrow.go. With one thread, a seed always gives the same course.
package branch

import (
	"context"
	"math/big"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"ferrers/engine/clique/internal/packing"
)

// Options control a [Solver]. The options of package clique say what each means.
type Options struct {
	Threads  int
	Seed     uint64
	Work     int64
	Start    []int32
	Cases    []*Case
	Lessons  []Lesson
	Habits   Habits
	Enough   func(open int, nodes int64) bool
	Record   func([]Step)
	Improved func(Result)
	Explored func(gap float64, work int64, parts []float64)
	Offers   <-chan []int32
	Memory   int
	Rank     int
}

// Result is what a search knows: its best clique, a bound on all cliques, and its effort. It shares no memory with
// the search.
type Result struct {
	Clique       []int32
	Value, Upper *big.Int
	Nodes, Work  int64
}

// Solver is one search.
type Solver struct {
	packing *packing.Packing
	options Options
	history *history
	stop    atomic.Bool
	opens   bool // the search begins with the trials of opening.go

	mutex  sync.Mutex // guards the rest
	wake   *sync.Cond // for threads that wait for an open case
	best   *packing.Clique
	open   frontier
	active []*Case // taken from open, and not yet replaced by their outcome
	nodes  int64
	plan   schedule
	pace   pace // of the worker that last ended a case
}

// New prepares a search, and finds a first clique. It is an error if the start or a case does not fit the packing.
func New(p *packing.Packing, options Options) (*Solver, error) {
	best, err := firstClique(p, options.Start)
	if err != nil {
		return nil, err
	}
	s := &Solver{packing: p, options: options, history: newHistory(options.Lessons), best: best}
	s.open.limit = frontierLimit(p, options.Memory)
	s.open.keepsStarts = options.Memory > 0
	s.plan = newSchedule(p.Words() != nil, options.Rank)
	s.pace = firstPace()
	s.takeUp(options.Habits)
	s.wake = sync.NewCond(&s.mutex)
	if options.Cases == nil {
		s.open.push(Root(p))
	}
	for _, c := range options.Cases {
		if err := c.check(p); err != nil {
			return nil, err
		}
		s.open.push(c)
	}
	s.options.Cases = nil // so that a case is freed once it is closed
	s.closeBeaten()
	s.opens = p.Words() != nil && p.Len() <= mostLiftedVertices && options.Cases == nil && s.open.len() > 0
	return s, nil
}

// firstClique completes the start and the empty clique greedily, and returns the better.
func firstClique(p *packing.Packing, start []int32) (best *packing.Clique, err error) {
	starts := [][]int32{start}
	if len(start) > 0 {
		starts = append(starts, nil)
	}
	for _, clique := range starts {
		completed, err := p.Complete(clique)
		if err != nil {
			return nil, err
		}
		if found := p.Weigh(completed); best == nil || found.Value.Cmp(best.Value) > 0 {
			best = found
		}
	}
	return best, nil
}

// Run searches until the best clique is proved optimal, a limit is reached, or ctx ends. Call it once.
func (s *Solver) Run(ctx context.Context) Result {
	s.stop.Store(ctx.Err() != nil)
	unwatch := context.AfterFunc(ctx, func() { s.stop.Store(true) })
	defer unwatch()

	if s.opens {
		s.opening()
	}
	var group sync.WaitGroup
	for thread := range s.threads() {
		group.Go(func() { s.serve(thread) })
	}
	group.Wait()
	return s.Result()
}

func (s *Solver) threads() int {
	switch {
	case s.options.Work > 0:
		return 1
	case s.options.Threads > 0:
		return s.options.Threads
	default:
		return runtime.GOMAXPROCS(0)
	}
}

// Result returns what the search knows now. It may be called while the search runs.
func (s *Solver) Result() Result {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.result()
}

// Snapshot calls f with the result so far and the open cases, which together with the steps recorded so far are a
// whole state of the search. No step is recorded until f returns.
func (s *Solver) Snapshot(f func(Result, []*Case)) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	f(s.result(), append(s.open.all(), s.active...))
}

// Lessons returns what the search has learnt, for one that goes on with its cases.
func (s *Solver) Lessons() []Lesson { return s.history.lessons() }

func (s *Solver) result() Result {
	upper := highestBound(s.best.Value, s.active)
	upper = s.open.highestBound(upper)
	return Result{
		Clique: slices.Clone(s.best.Vertices),
		Value:  new(big.Int).Set(s.best.Value),
		Upper:  new(big.Int).Set(upper),
		Nodes:  s.nodes,
		Work:   s.plan.total(),
	}
}
