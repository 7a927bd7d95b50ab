package clique

import (
	"context"
	"math/big"

	"ferrers/engine/clique/internal/branch"
)

// Options control a [Solver]. Its functions are called one at a time, and must not call the solver.
type Options struct {
	// Threads is the number of goroutines that search; 0 means one for each core.
	Threads int
	Seed    uint64
	// Work, unless it is 0, ends the search after so many units of work. A single goroutine then
	// searches, so that every run takes the same course.
	Work int64
	// Start is a clique to improve on.
	Start []int32
	// Cases, unless it is nil, are the open cases of an earlier search to go on with, and Lessons and Habits are
	// what that has learnt.
	Cases   []*Case
	Lessons []Lesson
	Habits  map[string]float64
	// Enough, unless it is nil, ends the search once it is true of the numbers of cases that are open
	// and that have been bounded. A case with a Fan counts for its parts.
	Enough func(open int, nodes int64) bool
	// Record, unless it is nil, receives the steps that prove the upper bound.
	Record func([]Step)
	// Improved, unless it is nil, hears of each better clique.
	Improved func(Result)
	// Explored, unless it is nil, hears of each case of the proof: its gap, the work on it, and the gaps of the open
	// cases that it leaves. A gap is the binary logarithm of an estimate less the best weight.
	Explored func(gap float64, work int64, parts []float64)
	// Offers, unless it is nil, brings cliques from elsewhere. One that is no clique, or no better, is passed over.
	Offers <-chan []int32
	// Memory, unless it is 0, lowers the bytes of open cases past which the search goes depth first. It then keeps
	// a short [Case.Start] for every case, and not a long one for as many as fit.
	Memory int
	// Rank, unless it is 0, numbers the search from 1 among others that share a problem and their cliques. Some ranks
	// then do most of the looking for better cliques.
	Rank int
}

// Result is what a search knows. The clique is optimal if Value equals Upper.
type Result struct {
	Clique []int32
	Value  *big.Int
	// Upper is at least the weight of every clique.
	Upper *big.Int
	// Nodes counts the cases that were bounded, and Work the units of work.
	Nodes, Work int64
}

// Solver finds a maximum weight clique of a [Packing] by branch and bound. It shares its time between the proof and
// heuristics for the best clique.
type Solver struct {
	inner *branch.Solver
}

// NewSolver prepares a search, and finds a first clique.
func NewSolver(p *Packing, options Options) (*Solver, error) {
	s, err := branch.New(p.inner, innerOptions(options))
	if err != nil {
		return nil, err
	}
	return &Solver{inner: s}, nil
}

// Run searches until the best clique is proved optimal, a limit is reached, or ctx ends. Call it once.
func (s *Solver) Run(ctx context.Context) Result { return Result(s.inner.Run(ctx)) }

// Result returns what the search knows now. It may be called while the search runs.
func (s *Solver) Result() Result { return Result(s.inner.Result()) }

// Snapshot calls f with the result so far and the open cases, which together with the steps recorded so far are a
// whole state of the search. No step is recorded until f returns.
func (s *Solver) Snapshot(f func(Result, []*Case)) {
	s.inner.Snapshot(func(r branch.Result, open []*branch.Case) { f(Result(r), convertAll(open, publicCase)) })
}

// Lessons returns what the search has learnt, for one that goes on with its cases.
func (s *Solver) Lessons() (lessons []Lesson) {
	return convertAll(s.inner.Lessons(), func(l branch.Lesson) Lesson { return Lesson(l) })
}

// Habits returns what else the search has learnt, as named numbers. The names may change with each release, and unknown
// ones do no harm. To join the habits of several searches, take means.
func (s *Solver) Habits() map[string]float64 { return s.inner.Habits() }

// Divide splits open cases until there are so many, or none has a free vertex, or ctx ends. Call it after Run.
// Prices close cases about as fast as they open them, so a search alone may never have that many; here the parts
// keep the bound of their parent. A Fan comes first and is split whole, which may give a few more.
func (s *Solver) Divide(ctx context.Context, count int) { s.inner.Divide(ctx, count) }
