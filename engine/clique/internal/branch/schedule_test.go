package branch

import (
	"math/rand/v2"
	"testing"
)

func TestTripsGetLessWorkWhileTheyFail(t *testing.T) {
	for failures, want := range map[int64]int64{0: 1300, 2: 867, 1000: 200} {
		p := schedule{proving: headStart, failures: failures}
		for range 2600 {
			if p.tripsDue() {
				p.chargeTrip(&trip{}, 2)
			} else {
				p.proving += 2
			}
		}
		if got := p.improving / 2; got != want {
			t.Errorf("after %d failures, trips get %d turns of 2600, not %d", failures, got, want)
		}
	}
}

func TestACycleKeepsMoreAndMoreOfTheBestClique(t *testing.T) {
	random, best, next := rand.New(rand.NewPCG(1, 1)), make([]int32, 100), &Case{}
	var p schedule
	if first := p.nextTrip(best, next, random); first.diving != next {
		t.Fatalf("the first trip is %+v", first)
	}
	kept := 0
	for trip := p.nextTrip(best, next, random); trip.diving == nil; trip = p.nextTrip(best, next, random) {
		if len(trip.kept) <= kept {
			t.Fatalf("a trip keeps %d vertices after %d", len(trip.kept), kept)
		}
		kept = len(trip.kept)
	}
	if kept < 60 || p.cycle != 2 {
		t.Fatalf("cycle %d begins after keeping %d", p.cycle, kept)
	}
	p.endTrip(p.nextTrip(best, next, random)) // it has not had to dive
	if p.nextTrip(best, next, random).diving == nil {
		t.Error("the cycle goes on after a trip has searched all of its rest")
	}
}

func TestScoutsMakeTheTripsOfShortSearches(t *testing.T) {
	for rank, want := range []bool{0: false, 1: false, 4: true, 7: false, 8: true} {
		p := newSchedule(false, rank)
		p.proving = headStart / 2
		if p.tripsDue() != want {
			t.Errorf("rank %d: a trip is due: %v", rank, !want)
		}
	}
	alone, among := newSchedule(false, 0), newSchedule(false, 1)
	alone.chargeTrip(&trip{}, 2)
	among.chargeTrip(&trip{}, 2)
	if alone.charged != 2 || among.charged != 24 {
		t.Errorf("2 units on a trip cost %d alone, and %d among others", alone.charged, among.charged)
	}
}

func TestAScoutOfWordsMeltsFirst(t *testing.T) {
	for rank, want := range map[int]bool{0: false, 3: false, 4: true} {
		p := newSchedule(true, rank)
		if first := p.nextTrip([]int32{0}, &Case{}, rand.New(rand.NewPCG(1, 1))); (first.sweeps > 0) != want {
			t.Errorf("rank %d begins with %+v", rank, first)
		}
	}
}
