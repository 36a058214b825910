package audit

import (
	"bytes"
	"slices"
	"strings"
	"sync"
	"testing"

	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
)

// editTags changes a vault's tags as points.
func (v *testVault) editTags(edit func(tagSet)) {
	set := must(parseTags(v.scheme, v.tags, len(v.tags)/v.scheme.TagSize()))
	edit(set)
	v.tags = set.bytes(v.scheme)
}

func TestProviderRefusesOneBadTag(t *testing.T) {
	cheats := map[string]func(v *testVault){
		"a flipped bit in a block": func(v *testVault) { v.block(2)[77] ^= 4 },
		"a flipped bit in a tag":   func(v *testVault) { v.tag(2)[77] ^= 4 },
		"another block's tag":      func(v *testVault) { copy(v.tag(1), v.tag(2)) },
		"a zero tag":               func(v *testVault) { clear(v.tag(0)) },
		"shifted ids":              func(v *testVault) { v.extents[0].First++ },
		"ids past the run's end":   func(v *testVault) { v.extents[0].First = 1<<32 - 2 },
		"a missing tag":            func(v *testVault) { v.tags = v.tags[v.scheme.TagSize():] },
		"a missing byte":           func(v *testVault) { v.stored = v.stored[1:] },
		"errors that cancel": func(v *testVault) {
			v.editTags(func(s tagSet) { s.t[0].Add(&s.t[0], &generatorG); s.t[1].Sub(&s.t[1], &generatorG) })
		},
		// A pairing does not see such a part, but the contract would refuse every proof that has it.
		"a part outside the subgroup": func(v *testVault) {
			v.editTags(func(s tagSet) { s.t[1].Add(&s.t[1], &orderThree) })
		},
	}
	forSchemes(t, onChainSchemes, func(t *testing.T, scheme Scheme) {
		// The subgroup is checked one way for a few points and another for many.
		for _, size := range []int{3, 8*weightSize + 2} {
			honest := newTestVault(t, scheme, 1, size)
			wantError(t, "an honest pack", honest.prover.CheckPack(honest.extents[0], honest.stored, honest.tags), nil)
			for name, cheat := range cheats {
				v := honest.clone()
				cheat(v)
				wantError(t, name, v.prover.CheckPack(v.extents[0], v.stored, v.tags), ErrBadTags)
			}
		}
	})
}

func TestProviderRefusesAWrongIndexPoint(t *testing.T) {
	t.Parallel()
	honest := newTestVault(t, Compact, 1, 8*weightSize+2)
	for want, edit := range map[string]func(tagSet){
		"index point": func(s tagSet) {
			s.u[5], s.t[5] = added(s.u[5], generatorG), added(s.t[5], scaled(integer(honest.secret.x), generatorG))
		},
		"subgroup": func(s tagSet) { s.u[5].Add(&s.u[5], &orderThree) },
	} {
		v := honest.clone()
		v.editTags(edit)
		if err := v.prover.CheckPack(v.extents[0], v.stored, v.tags); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error about the %s", err, want)
		}
	}
}

func TestStrayPointsThatCancelAreFound(t *testing.T) {
	t.Parallel()
	points := timesG(awkwardScalars(200))
	for _, i := range []int{20, 90, 199} {
		points[i].Add(&points[i], &orderThree)
	}
	for range 20 {
		if _, sound := combineChecked(points, randomWeights(len(points))); sound {
			t.Fatal("points outside the subgroup passed")
		}
	}
}

func TestBatchRemembersABadPack(t *testing.T) {
	t.Parallel()
	v := newTestVault(t, Compact, 1, 64)
	batch := v.prover.NewBatch()
	wantError(t, "a malformed pack", batch.Add(v.extents[0], v.stored, nil), ErrBadTags)
	wantError(t, "a good pack", batch.Add(v.extents[0], v.stored, v.tags), nil)
	wantError(t, "the first check", batch.Check(), nil)

	bad := slices.Clone(v.stored)
	bad[0] ^= 1
	wantError(t, "a bad pack", batch.Add(v.extents[0], bad, v.tags), nil)
	var uploads sync.WaitGroup
	for range 4 {
		uploads.Go(func() {
			for range batchBlocks/64/4 + 1 {
				wantError(t, "later packs", batch.Add(v.extents[0], v.stored, v.tags), nil)
			}
		})
	}
	uploads.Wait()
	if len(batch.waiting.ids) >= batchBlocks {
		t.Error("the batch grows without bound")
	}
	wantError(t, "the second check", batch.Check(), ErrBadTags)
	wantError(t, "the third check", batch.Check(), ErrBadTags)
}

func TestRenumbering(t *testing.T) {
	forSchemes(t, onChainSchemes, func(t *testing.T, scheme Scheme) {
		old := newTestVault(t, scheme, 1, 3, 1, 9)
		v, batch, tagger := old.clone(), old.prover.NewBatch(), old.secret.NewTagger()
		v.tags = nil
		for _, extent := range old.extents {
			oldTags := old.tags[len(v.tags):][:int(extent.Count)*scheme.TagSize()]
			fresh, deltas, err := tagger.Renumber(extent)
			wantError(t, "renumber", err, nil)
			v.tags = append(v.tags, must(batch.AddDeltas(extent, fresh, oldTags, deltas))...)

			_, others, _ := old.secret.NewTagger().Renumber(extent)
			copy(deltas[len(deltas)-pointSize:], others[len(others)-pointSize:])
			cheated := old.prover.NewBatch()
			must(cheated.AddDeltas(extent, fresh, oldTags, deltas))
			wantError(t, "one wrong delta", cheated.Check(), ErrBadTags)
		}
		wantError(t, "the deltas", batch.Check(), nil)

		v.extents = Extents{{tagger.run, 0, 13}}
		wantError(t, "the new tags", v.prover.CheckPack(v.extents[0], v.stored, v.tags), nil)
		wantError(t, "an audit", v.audit(t, v.challenge(1, 13)), nil)
		v.tags = old.tags
		wantError(t, "an audit with the old tags", v.audit(t, v.challenge(1, 13)), ErrWrongProof)
	})
	_, _, err := must(NewSecret(Algebraic, [32]byte{}, [32]byte{})).NewTagger().Renumber(Extent{1, 0, 1})
	wantError(t, "algebraic", err, errNoRenumbering)
}

func TestProviderRefusesBadParams(t *testing.T) {
	t.Parallel()
	v := newTestVault(t, Compact, 1)
	edited := func(j int, edit func(*bls.G1Affine)) []byte {
		params, point := v.secret.Params(), v.prover.powers[j]
		edit(&point)
		copy(params[1+j*pointSize:], appendPoint(nil, &point))
		return params
	}
	doubled := []byte{paramsFormat}
	twice := powers(v.secret.a)
	scale(twice, fr.NewElement(2))
	for _, point := range timesG(twice) {
		doubled = appendPoint(doubled, &point)
	}
	for name, params := range map[string][]byte{
		"another key's":         must(NewSecret(Compact, [32]byte{2}, [32]byte{})).Params(),
		"all zero":              append([]byte{paramsFormat}, make([]byte, paramsSize-1)...),
		"all doubled":           doubled,
		"a wrong last power":    edited(sectors-1, func(p *bls.G1Affine) { p.Double(p) }),
		"outside the subgroup":  edited(700, func(p *bls.G1Affine) { p.Add(p, &orderThree) }),
		"a point off the curve": edited(700, func(p *bls.G1Affine) { p.X.SetOne() }),
		"a later format":        bytes.Replace(v.secret.Params(), []byte{paramsFormat}, []byte{2}, 1),
		"none":                  nil,
	} {
		if p, err := NewProver(Compact, v.secret.vault, v.secret.PublicKey(), params); err == nil && p.Validate() == nil {
			t.Errorf("%s: accepted", name)
		}
	}
}
