package branch

import (
	"math"
	"math/rand/v2"
	"slices"
)

// A schedule shares the work between the proof and trips, which only look for better cliques.
//
// Trips come in cycles. The first of a cycle dives from the open case with the highest bound. Each later one keeps
// a longer heavy part of the best clique, and searches the rest anew, until one has searched all of its rest. The
// share of trips falls while they find nothing. For words, most of it goes to trips that melt the best clique.
//
// Searches that run side by side may each be too short for a small share to finish a trip. So a few of them, the
// scouts, make the trips of all.
type schedule struct {
	scout bool // it gives the proof no head start, and melts before it dives, since a dive may outlast it

	proving, improving int64 // units of work
	charged            int64 // improving, weighted by how little it was worth at the time
	failures           int64 // trips since the last that found a better clique

	melts   bool  // the packing is one of words
	melting int64 // the part of improving that has gone into melting

	cycle int
	keep  int // how many vertices the next trip keeps; 0 starts a cycle
}

const (
	// headStart is the work that the proof gets first. Easy proofs end before trips would pay.
	headStart = 400_000_000
	// Each failure makes trips dearer by half their work, up to so many. They then still get a thirteenth of all.
	mostFailures = 22
	// One in so many searches is a scout. It starts with half its work for trips.
	scoutEvery = 4

	// The second trip of a cycle keeps so many vertices more than the case of the first had chosen.
	firstKeep = 4
	// Each later one keeps from 20% to 60% more: a cycle is short, and two cycles seldom cut at the same places.
	leastGrowth, growthRange = 0.2, 0.4
	// A trip may split so many cases for each cycle so far, so that a longer search looks harder.
	splitsPerCycle = 6
	// Melting gets this share of the work of trips.
	meltShare = 0.7
	// It cools more slowly the longer it has gone on: the sweeps grow as the root of its work, counted in sweepWork.
	leastSweeps = 8
	sweepWork   = 1e6
	// A dive starts with a risk from 0.25 to 0.75, so that two dives from one case differ.
	leastRisk, riskRange = 0.25, 0.5
)

// newSchedule returns the schedule for a search with the given rank, which is 0 if it runs alone.
func newSchedule(melts bool, rank int) schedule {
	switch {
	case rank == 0:
		return schedule{melts: melts}
	case rank%scoutEvery == 0:
		return schedule{melts: melts, scout: true}
	default:
		return schedule{melts: melts, failures: mostFailures}
	}
}

func (p *schedule) total() int64 { return p.proving + p.improving }

func (p *schedule) tripsDue() bool {
	if p.scout {
		return p.charged < p.proving
	}
	return p.charged+headStart < p.proving
}

// nextTrip plans a trip, from the best clique or from the open case that is next in turn.
func (p *schedule) nextTrip(best []int32, next *Case, random *rand.Rand) *trip {
	meltDue := float64(p.melting) < meltShare*float64(p.improving) || p.scout && p.improving == 0
	if p.melts && len(best) > 0 && meltDue {
		return &trip{sweeps: leastSweeps + int(math.Sqrt(float64(p.melting)/sweepWork))}
	}
	risk := leastRisk + riskRange*random.Float64()
	if p.keep == 0 || p.keep >= len(best) {
		p.cycle++
		p.keep = len(next.Chosen) + firstKeep
		return &trip{diving: next, risk: risk}
	}
	t := &trip{cycle: p.cycle, kept: slices.Clone(best[:p.keep]), splits: splitsPerCycle * p.cycle, risk: risk}
	growth := leastGrowth + growthRange*random.Float64()
	p.keep += 1 + int(float64(p.keep)*growth)
	return t
}

// chargeTrip accounts for work on a trip.
func (p *schedule) chargeTrip(t *trip, work int64) {
	if t.sweeps > 0 {
		p.melting += work
	}
	p.improving += work
	p.charged += work + work*min(p.failures, mostFailures)/2
}

// tripPaid notes that a trip has found a better clique.
func (p *schedule) tripPaid() { p.failures = 0 }

// endTrip notes that a trip is over. If it has searched all of its rest, keeping more can find nothing new.
func (p *schedule) endTrip(t *trip) {
	p.failures++
	if t.sweeps == 0 && t.exhausted() && t.cycle == p.cycle {
		p.keep = 0
	}
}
