package branch

import (
	"maps"
	"slices"
	"sync"
)

// A history remembers how far the bound fell when a vertex was split on. Where cliques tie, a heavy vertex looks
// worth a split and is not; only trying shows that. All threads share one.
type history struct {
	mutex sync.RWMutex
	falls map[int32]*[2]average // by vertex and side, relative to the fall that was expected

	// What trials have shown.
	paid map[int32]bool  // by vertex: its last one has paid
	ties map[int]float64 // by level: 1 for each that has not, halved by each that has
}

const (
	priorCount = 0.5 // how many observations the expectation counts for
	memory     = 0.8 // what an observation counts for after the next
)

type average struct{ sum, count float64 }

// ratio returns by what factor to correct an expected fall. It is 1 before the first observation.
func (a average) ratio() float64 { return (a.sum + priorCount) / (a.count + priorCount) }

// An origin is the split that a case came from.
type origin struct {
	vertex   int32
	side     int     // leftOut or taken
	expected float64 // the fall, as a share of the parent's gap; 0 if there was no split
	slack    float64 // the share of that gap which better prices would have closed anyway
}

// note learns from the share of its gap by which the bound of a case fell, if the case came from a split.
func (h *history) note(from origin, fall float64) {
	if from.expected > 0 {
		h.observe(from.vertex, from.side, max(0, fall-from.slack)/from.expected)
	}
}

func (h *history) observe(v int32, side int, ratio float64) {
	h.mutex.Lock()
	defer h.mutex.Unlock()
	if h.falls[v] == nil {
		h.falls[v] = new([2]average)
	}
	a := &h.falls[v][side]
	a.sum = a.sum*memory + ratio
	a.count = a.count*memory + 1
}

// corrected returns the falls to expect from a split on v, after what earlier ones have shown. The caller holds the
// mutex for reading.
func (h *history) corrected(v int32, falls [2]float64) [2]float64 {
	if seen := h.falls[v]; seen != nil {
		falls[leftOut] *= seen[leftOut].ratio()
		falls[taken] *= seen[taken].ratio()
	}
	return falls
}

func (h *history) noteTrial(v int32, level int, paid bool) {
	h.mutex.Lock()
	defer h.mutex.Unlock()
	h.paid[v] = paid
	if paid {
		h.ties[level] /= 2
	} else {
		h.ties[level]++
	}
}

func (h *history) hasPaid(v int32) bool {
	h.mutex.RLock()
	defer h.mutex.RUnlock()
	return h.paid[v]
}

// A Lesson is the history of one vertex.
type Lesson struct {
	Vertex int32
	// Falls has the sum and the count of the falls without the vertex, and then of those with it.
	Falls [4]float64
}

func newHistory(lessons []Lesson) *history {
	h := &history{paid: map[int32]bool{}, ties: map[int]float64{}, falls: map[int32]*[2]average{}}
	for _, l := range lessons {
		h.falls[l.Vertex] = &[2]average{
			leftOut: {sum: max(0, l.Falls[0]), count: max(0, l.Falls[1])},
			taken:   {sum: max(0, l.Falls[2]), count: max(0, l.Falls[3])},
		}
	}
	return h
}

func (h *history) lessons() (lessons []Lesson) {
	h.mutex.RLock()
	defer h.mutex.RUnlock()
	for _, v := range slices.Sorted(maps.Keys(h.falls)) {
		without, with := h.falls[v][leftOut], h.falls[v][taken]
		falls := [4]float64{without.sum, without.count, with.sum, with.count}
		lessons = append(lessons, Lesson{Vertex: v, Falls: falls})
	}
	return lessons
}
