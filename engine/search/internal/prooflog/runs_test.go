package prooflog

import (
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"ferrers/engine/clique"
	"ferrers/engine/skeleton"
)

func priced(price int, bunch []int) string {
	return fmt.Sprintln(price, slices.Sorted(slices.Values(bunch)))
}

// readRuns lists the bunches of a line that have a price.
func readRuns(text string) (list string) {
	var numbers, bunch []int
	for field := range strings.FieldsSeq(text) {
		numbers = append(numbers, must(strconv.Atoi(field)))
	}
	for len(numbers) > 0 {
		keep, price, count := numbers[0], numbers[1], numbers[2]
		bunch = bunch[:keep]
		word := 0
		for _, difference := range numbers[3 : 3+count] {
			word += difference
			bunch = append(bunch, word)
		}
		if price > 0 {
			list += priced(price, bunch)
		}
		numbers = numbers[3+count:]
	}
	return list
}

func TestRunsKeepEveryBunchThatHasAPrice(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	g := must(skeleton.Problem{Params: small, Q: 2}.Graph(t.Context()))
	for range 500 {
		var links []clique.Link
		var bunch []int
		want := ""
		for range random.IntN(30) {
			link := clique.Link{Keep: int32(len(bunch)), Vertex: random.Int32N(int32(len(g.Vectors)))}
			if random.IntN(4) == 0 {
				link.Keep = random.Int32N(link.Keep + 1)
			}
			bunch = append(bunch[:link.Keep], int(g.Vectors[link.Vertex].Uint64()))
			if random.IntN(4) == 0 {
				link.Times = 1 + random.Int64N(9)
				want += priced(int(link.Times), bunch)
			}
			links = append(links, link)
		}
		l := New(io.Discard)
		l.runs(g, links)
		if got := readRuns(string(l.text)); got != want {
			t.Fatalf("%v is written as%s, with the bunches\n%sand not\n%s", links, l.text, got, want)
		}
	}
}

func TestABunchThatOnlyGrowsIsOneRun(t *testing.T) {
	links := []clique.Link{{Keep: 0}, {Keep: 1}, {Keep: 2, Times: 5}}
	if ends := runEnds(links); !slices.Equal(ends, []bool{false, false, true}) {
		t.Errorf("the runs end at %v", ends)
	}
}
