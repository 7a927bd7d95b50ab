package proof_test

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/klauspost/compress/zstd"

	"ferrers/engine/diagram"
	"ferrers/engine/proof"
	"ferrers/engine/search"
	"ferrers/engine/skeleton"
)

func distance6(n, k int) skeleton.Problem {
	return skeleton.Problem{Params: skeleton.Params{N: n, D: 6, K: k}, Q: 2}
}

// searched returns the text of the proof of a problem, which must have a step of the given kind.
func searched(t *testing.T, p skeleton.Problem, verb string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "proof")
	if _, err := search.Run(t.Context(), p, search.Options{Proof: path, Work: 1e10}); err != nil {
		t.Fatal(err)
	}
	file, _ := os.ReadFile(path)
	frames, _ := zstd.NewReader(bytes.NewReader(file[len(proof.Header2):]))
	defer frames.Close()
	text, _ := io.ReadAll(frames)
	if !bytes.Contains(text, []byte("\n"+verb+" ")) {
		t.Fatalf("the proof of %s has no step %q", p.Params, verb)
	}
	return string(text)
}

// The first two places of (6,4,2) may be swapped. The part with 101000 is proved by prices, a drop and a take.
const pricedOrbit = `problem 6 4 2 0
force
forbid 48
q 2
exponents
resume 0
orbit 40 1 48
park 2
resume 2
price 16 2 32 2 1 32
drop 18 17
take 20
park 2
resume 2
price
close
resume 1
cover 32 4
close
code 40 20 3
upper 13
end
`

func TestCoversAndOrbitsAreExported(t *testing.T) {
	small := distance6(12, 4)
	for _, text := range []string{"111100000000", "100011100000", "010010011000"} {
		v, _ := diagram.ParseVector(text)
		small.Force = append(small.Force, v)
	}
	for name, text := range map[string]string{
		"covers":               covered,
		"a lift":               lifted,
		"orbits":               swapping,
		"prices in an orbit":   pricedOrbit,
		"a search":             searched(t, distance6(9, 4), "bunches"),
		"a search with orbits": searched(t, small, "orbit"),
		"k above n/2":          searched(t, distance6(10, 6), "bunches"),
	} {
		r, err := proof.Verify(t.Context(), pack2(text))
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		var export strings.Builder
		if err := proof.ExportVIPR(t.Context(), &export, pack2(text), 2); err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		_, body, _ := strings.Cut(export.String(), "VER 1.0\n")
		if upper, err := checkVIPR(body); err != nil || upper != r.Sections[0].Upper.String() {
			t.Errorf("%s: the export shows %s, not %s: %v", name, upper, r.Sections[0].Upper, err)
		}
	}
}
