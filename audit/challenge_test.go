package audit

import (
	"math"
	"math/big"
	"slices"
	"testing"
)

func TestEnoughSamplesCoverTheScopeExactly(t *testing.T) {
	c := must(NewChallenge([32]byte{1}, 100, Scope{{3, 2}, {5, 1}, {98, 2}}, DefaultSamples))
	if want := []uint64{3, 4, 5, 98, 99}; !slices.Equal(c.Positions(), want) {
		t.Errorf("got %v, want %v", c.Positions(), want)
	}
	ids := must(Extents{{9, 10, 5}, {2, 0, 95}}.IDs(c.Positions()))
	if want := []ID{{9, 13}, {9, 14}, {2, 0}, {2, 93}, {2, 94}}; !slices.Equal(ids, want) {
		t.Errorf("got %v, want %v", ids, want)
	}
}

func TestScopesAreJudgedAlikeOnAndOffChain(t *testing.T) {
	e := newTestEVM(t)
	for _, test := range []struct {
		scope        Scope
		blocks, want uint64
	}{
		{nil, 10, 10},
		{nil, 0, 0},
		{Scope{{0, 4}, {4, 6}}, 10, 10},
		{Scope{{9, 1}}, 10, 1},
		{Scope{{9, 2}}, 10, 0},
		{Scope{{1, 1}, {3, 0}}, 10, 0},
		{Scope{{0, 4}, {3, 2}}, 10, 0},
		{Scope{{5, 1}, {1, 1}}, 10, 0},
		{Scope{{2, math.MaxUint64}}, 10, 0},
		{Scope{{math.MaxUint64, 2}, {3, 1}}, 10, 0},
	} {
		got, err := must(ParseScope(test.scope.Bytes())).Size(test.blocks)
		onChain := must(e.call("size", test.scope.Bytes(), number(test.blocks))).(*big.Int)
		if got != test.want || onChain.Uint64() != test.want || (err != nil) != (test.want == 0) {
			t.Errorf("%v: Go gives %d (%v) and Solidity %v, want %d", test.scope, got, err, onChain, test.want)
		}
	}
	for name, scope := range map[string][]byte{"ragged": Scope{{0, 1}}.Bytes()[:15], "too long": evenScope(MaxRanges+1, 1000).Bytes()} {
		if must(e.call("size", scope, number(1000))).(*big.Int).Sign() != 0 {
			t.Errorf("a scope that is %s was accepted", name)
		}
	}
	for _, samples := range []int{0, -1, maxChallenge + 1} {
		if _, err := NewChallenge([32]byte{}, 1<<40, nil, samples); err == nil {
			t.Errorf("%d samples were accepted", samples)
		}
	}
}

// evenScope cuts a vault into so many ranges, with a gap of one block after each.
func evenScope(ranges int, blocks uint64) (scope Scope) {
	step := blocks / uint64(ranges)
	for i := range uint64(ranges) {
		scope = append(scope, Range{i * step, step - 1})
	}
	return scope
}

func TestDetectionIsALowerBound(t *testing.T) {
	if got := Detection(DefaultSamples, 1e6, 0.01); math.Abs(got-0.9902) > 0.0001 {
		t.Errorf("460 samples catch 1%% loss with probability %v", got)
	}
	if Detection(5, 5, 0.2) != 1 || Detection(5, 5, 0) != 0 {
		t.Error("a round over every block is not certain")
	}
	const rounds, blocks, samples = 2000, 1000, 30
	for name, lost := range map[string]func(uint64) bool{
		"scattered": func(position uint64) bool { return position%20 == 7 },
		"a burst":   func(position uint64) bool { return position >= blocks-blocks/20 },
	} {
		var caught float64
		for round := range rounds {
			if slices.ContainsFunc(must(NewChallenge([32]byte{byte(round), byte(round >> 8)}, blocks, nil, samples)).positions, lost) {
				caught++
			}
		}
		if bound := Detection(samples, blocks, 0.05); caught/rounds < bound-0.03 {
			t.Errorf("%s: caught in %v of rounds, under the bound of %v", name, caught/rounds, bound)
		}
	}
}
