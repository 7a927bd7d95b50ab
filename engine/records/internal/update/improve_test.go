package main

import (
	"runtime"
	"testing"

	"ferrers/engine/search"
	"ferrers/engine/skeleton"
)

// Any change to the course of a search with a work limit shows here. The records must then be made anew.
func TestAStoredCodeIsWhatItsCommandFinds(t *testing.T) {
	if runtime.GOARCH != "amd64" {
		t.Skip("other processors round differently")
	}
	s := settings{work: 3e8, seed: 1}
	b, err := openBook("../../../../scripts", 16)
	if err != nil {
		t.Fatal(err)
	}
	repeated := 0
	for _, each := range b.tasks() {
		stored := b.page(each).found
		if stored.command != s.command(each) {
			continue
		}
		o := search.Options{Work: int64(s.work), Seed: s.seed}
		r, err := search.Run(t.Context(), skeleton.Problem{Params: each.Params, Q: each.q}, o)
		if err != nil || !r.Code.Equal(stored.code) {
			t.Errorf("%s gives another code, or the error %v", stored.command, err)
		}
		repeated++
	}
	if repeated < 10 {
		t.Errorf("only %d commands were repeated", repeated)
	}
}
