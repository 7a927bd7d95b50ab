package branch

import (
	"slices"

	"ferrers/engine/clique/internal/bitset"
	"ferrers/engine/clique/internal/coverbound"
	"ferrers/engine/clique/internal/plunge"
	"ferrers/engine/clique/internal/scaled"
)

// An allowance decides how much work a plunge may try before a case gets prices. Which of the two is cheaper depends
// on the problem and on the case, so the plunges earn their work: by closing cases, and as a share of that on prices.
type allowance struct {
	credit    float64
	allPrices float64 // the work of all covers with prices
	priceWork float64 // the mean work of the last few covers with prices
}

const (
	// An allowance starts with enough for a plunge to close a small problem outright.
	firstCredit    = 8e6
	firstPriceWork = 4e5
	// Plunges earn this share of the work on prices, and this one of their own work if they close the case.
	priceShare  = 0.1
	closedShare = 2
	// A plunge may spend this share of the credit, but no more than so many covers with prices would.
	creditShare = 0.5
	mostCovers  = 16
	// The last cover with prices counts for this share of their mean work.
	lastShare = 0.2
	// No cover is thorough before covers have had so much work, since an easy search ends before that would pay.
	briskWork = 5e7
)

func newAllowance() allowance { return allowance{credit: firstCredit, priceWork: firstPriceWork} }

func (a *allowance) budget() int64 { return int64(min(creditShare*a.credit, mostCovers*a.priceWork)) }

func (a *allowance) plunged(work int64, closed bool) {
	if closed {
		a.credit += closedShare * float64(work)
	} else {
		a.credit = max(0, a.credit-float64(work))
	}
}

func (a *allowance) priced(work int64) {
	a.allPrices += float64(work)
	a.credit += priceShare * float64(work)
	a.priceWork += lastShare * (float64(work) - a.priceWork)
}

// narrowWords bounds a case of a packing of words: first by a plunge, and what that leaves by a cover with prices.
func (w *worker) narrowWords(c *Case) narrowing {
	words := coverbound.Case{Chosen: c.Chosen, Free: c.Free, Start: c.Hint.start}
	records := w.recorded && w.proving
	options := plunge.Options{Budget: w.allowance.budget(), Stopped: w.stopped, Records: records}
	outcome := w.plunger.Plunge(words, w.best, options)
	w.best = outcome.Best
	w.work += outcome.Work
	w.allowance.plunged(outcome.Work, outcome.Free == nil)
	steps := plungeSteps(c.Label, outcome.Events)
	if outcome.Free == nil {
		return narrowing{steps: steps}
	}

	words.Free = outcome.Free
	words.Thorough = w.allowance.allPrices > briskWork && w.isFar(c, words.Free)
	verdict := w.covers.Bound(words, w.best, w.stopped)
	w.best = verdict.Best
	spent := w.covers.Spent()
	w.work += spent
	w.allowance.priced(spent)
	if w.lean {
		verdict.Start = verdict.Start.Lean()
	}

	rest := &Case{
		Label:    c.Label,
		Chosen:   slices.Clone(c.Chosen),
		Free:     outcome.Free,
		Bound:    c.Bound,
		Estimate: verdict.Upper,
		Hint:     Hint{start: verdict.Start},
	}
	if verdict.Upper.Cmp(c.Bound) < 0 {
		rest.Bound = verdict.Upper
		if records {
			steps = append(steps, Step{Move: Cover, Cover: w.covers.Cover()})
		}
	}
	if !rest.mayBeat(w.best.Value) {
		return narrowing{steps: steps}
	}
	return narrowing{rest: rest, steps: steps, stuck: true}
}

// isFar reports whether the gap of a case is above the weight of the heaviest of some free words. It then has a large
// tree below it, so that better prices pay.
func (w *worker) isFar(c *Case, free bitset.Set) bool {
	heaviest := free.Next(0)
	return heaviest >= 0 && scaled.Log2(c.gap(w.best.Value)) > w.packing.LogWeight(heaviest)
}

// plungeSteps turns the events of a plunge in the current case into steps. After them that case is current again:
// what is left of it, or ready to be closed.
func plungeSteps(label uint64, events []plunge.Event) (steps []Step) {
	path := []uint64{label}
	for _, e := range events {
		current := path[len(path)-1]
		if e.Vertex >= 0 {
			with := mix(current, 2*uint64(e.Vertex)+taken)
			path = append(path, with)
			steps = append(steps, splitStep(e.Vertex, current, e.Swaps))
			steps = append(steps, Step{Move: Park, Label: with}, Step{Move: Resume, Label: with})
			continue
		}
		steps = append(steps, Step{Move: Cover, Cover: e.Cover})
		path = path[:len(path)-1]
		if len(path) > 0 {
			steps = append(steps, Step{Move: Close}, Step{Move: Resume, Label: path[len(path)-1]})
		}
	}
	return steps
}
