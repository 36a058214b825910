package audit

import (
	"bytes"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fp"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/hash_to_curve"
	"github.com/ethereum/go-ethereum/core/vm"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// wantVerdict requires the same verdict of the contract, without a revert, and of the Go verifier.
func (e *testEVM) wantVerdict(t *testing.T, what string, r testRound, want bool) {
	t.Helper()
	onChain, err := e.verify(blockGas, r)
	offChain := r.verifier.Verify(r.challenge(r.seed, r.samples, r.scope...), r.extents, r.proof)
	if err != nil || onChain != want || (offChain == nil) != want {
		t.Errorf("%s: want %v, but the contract gives %v (%v) and Go gives %v", what, want, onChain, err, offChain)
	}
}

func (r testRound) with(proof []byte) testRound {
	r.proof = proof
	return r
}

func replaced(b []byte, at int, with []byte) []byte {
	b = slices.Clone(b)
	copy(b[at:], with)
	return b
}

// raised adds n to the big-endian number of so many bytes at an offset.
func raised(b []byte, at, size int, n *big.Int) []byte {
	return replaced(b, at, plus(new(big.Int).SetBytes(b[at:at+size]), n).FillBytes(make([]byte, size)))
}

func TestContractRefusesEachChangedField(t *testing.T) {
	forSchemes(t, onChainSchemes, func(t *testing.T, scheme Scheme) {
		e, r := newTestEVM(t), newTestVault(t, scheme, 1, 3, 2).round(t, 1, 4)
		e.wantVerdict(t, "the honest proof", r, true)
		y := len(r.proof) - wordSize
		changed := map[string][]byte{
			"y + 1":       raised(r.proof, y, wordSize, number(1)),
			"unreduced y": raised(r.proof, y, wordSize, order),
			"all zeros":   make([]byte, len(r.proof)),
			"empty":       nil,
			"short":       r.proof[:len(r.proof)-1],
			"long":        append(slices.Clone(r.proof), 0),
		}
		for i := range y / evmG1Size {
			at := i * evmG1Size
			for name, proof := range map[string][]byte{
				"plus G":               shifted(r.proof, i, generatorG),
				"outside the subgroup": shifted(r.proof, i, orderThree),
				"at infinity":          replaced(r.proof, at, make([]byte, evmG1Size)),
				"off the curve":        raised(r.proof, at, evmG1Size, number(1)),
				"unreduced":            raised(r.proof, at, evmG1Size, fp.Modulus()),
				"badly padded":         replaced(r.proof, at, []byte{1}),
			} {
				changed[fmt.Sprint("point ", i, " ", name)] = proof
			}
		}
		for name, proof := range changed {
			e.wantVerdict(t, name, r.with(proof), false)
		}
	})
}

func TestContractRefusesCheats(t *testing.T) {
	forSchemes(t, onChainSchemes, func(t *testing.T, scheme Scheme) {
		e, v := newTestEVM(t), newTestVault(t, scheme, 1, 4)
		r := v.round(t, 1, 4)
		e.wantVerdict(t, "an old proof", r.with(v.round(t, 2, 4).proof), false)
		e.wantVerdict(t, "fewer samples", r.with(v.round(t, 1, 3).proof), false)

		cheat := v.clone()
		copy(cheat.tag(0), cheat.tag(1))
		e.wantVerdict(t, "another block's tag", cheat.round(t, 1, 4), false)

		// With the block copied too, only the combination of index points is wrong.
		copy(cheat.block(0), cheat.block(1))
		wrong := cheat.round(t, 1, 4)
		e.wantVerdict(t, "a wrong index combination", wrong, false)
		if scheme == Compact {
			points, y, _ := parseProof(wrong.proof)
			if !pairsCancel(v.verifier.tagEquation(v.challenge(1, 4), points[0], points[1], points[2], y)) {
				t.Error("the wrong combination should satisfy the tag equation")
			}
		}
	})
}

func TestInfinityIsAValidPartOfAProof(t *testing.T) {
	forSchemes(t, onChainSchemes, func(t *testing.T, scheme Scheme) {
		v := newTestVault(t, scheme, 1)
		v.put(t, make([]byte, 2*BlockSize))
		r := v.round(t, 1, 2)
		if !bytes.Contains(r.proof, make([]byte, evmG1Size)) {
			t.Fatal("blocks of zeros should put Q at infinity")
		}
		newTestEVM(t).wantVerdict(t, "blocks of zeros", r, true)
	})
}

func TestVerifiersAgreeOnRandomRounds(t *testing.T) {
	forSchemes(t, onChainSchemes, func(t *testing.T, scheme Scheme) {
		random := rand.New(rand.NewPCG(5, uint64(scheme)))
		e, v := newTestEVM(t), newTestVault(t, scheme, 1, 1, 1, 7, 2, 1, 1, 1, 12, 3, 1)
		for seed := range testtool.IfLong[byte](25, 6) {
			var scope Scope
			for next := random.Uint64N(12); seed%3 != 0 && next < 30; next += random.Uint64N(9) {
				scope = append(scope, Range{next, 1 + random.Uint64N(min(6, 30-next))})
				next += scope[len(scope)-1].Count
			}
			r := v.round(t, seed, 1+random.IntN(1<<random.IntN(7)), scope...)
			e.wantVerdict(t, fmt.Sprint(r.samples, " samples of ", scope), r, true)
			for range 3 {
				at := random.IntN(len(r.proof))
				e.wantVerdict(t, fmt.Sprint("a bit of byte ", at), r.with(replaced(r.proof, at, []byte{r.proof[at] ^ 1<<random.IntN(8)})), false)
			}
		}
	})
}

func TestContractRefusesExtentsThatEndTooSoon(t *testing.T) {
	forSchemes(t, onChainSchemes, func(t *testing.T, scheme Scheme) {
		e, r := newTestEVM(t), newTestVault(t, scheme, 1, 1, 1, 1).round(t, 1, 3)
		// The calldata that follows the list is what it lacks, so a read past its end would pass.
		for _, size := range []int{0, 16, 32, 47} {
			input := r.calldata()
			length := bytes.Index(input, r.extents.Bytes()) - wordSize
			if passed, err := e.run(blockGas, replaced(input, length, word(number(size)))); passed != false || err != nil {
				t.Errorf("%d bytes of extents gave %v, %v", size, passed, err)
			}
		}
	})
}

func TestTooLittleGasReverts(t *testing.T) {
	forSchemes(t, onChainSchemes, func(t *testing.T, scheme Scheme) {
		e, r := newTestEVM(t), newTestVault(t, scheme, 1, 3).round(t, 1, 3)
		for gas := uint64(30_000); ; gas += 1_999 {
			passed, err := e.verify(gas, r)
			if passed {
				break
			}
			if err == nil || gas > 500_000 {
				t.Fatalf("an honest proof was judged wrong with %d gas: %v", gas, err)
			}
		}
	})
}

// repriced is a precompile after a fork has made it dearer.
type repriced struct{ vm.PrecompiledContract }

func (r repriced) RequiredGas(input []byte) uint64 {
	return 10 * r.PrecompiledContract.RequiredGas(input)
}

func TestRepricingNeverFailsAnHonestProof(t *testing.T) {
	forSchemes(t, onChainSchemes, func(t *testing.T, scheme Scheme) {
		e, r := newTestEVM(t), newTestVault(t, scheme, 1, 3).round(t, 1, 3)
		dearer := vm.PrecompiledContracts{}
		for address, precompile := range vm.PrecompiledContractsOsaka {
			dearer[address] = repriced{precompile}
		}
		e.evm.SetPrecompiles(dearer)
		e.wantVerdict(t, "an honest proof", r, true)
		e.wantVerdict(t, "a wrong proof", r.with(shifted(r.proof, 0, generatorG)), false)
		if _, err := e.verify(1_000_000, r); err == nil {
			t.Error("too little gas for the new prices did not revert")
		}
		e.evm.SetPrecompiles(vm.PrecompiledContractsCancun)
		if _, err := e.verify(blockGas, r); err == nil {
			t.Error("a chain without the precompiles gave a verdict")
		}
	})
}

func TestKeysAreJudgedAlikeOnAndOffChain(t *testing.T) {
	forSchemes(t, onChainSchemes, func(t *testing.T, scheme Scheme) {
		e, good := newTestEVM(t), must(NewSecret(scheme, [32]byte{}, [32]byte{})).PublicKey()
		stray := bls.MapToCurve2(&generatorH.X)
		hash_to_curve.G2Isogeny(&stray.X, &stray.Y)
		if !stray.IsOnCurve() {
			t.Fatal("the stray point should be on the curve")
		}
		keys := [][]byte{good, nil, good[evmG2Size:], append(slices.Clone(good), good[:evmG2Size]...)}
		for at := 0; at < len(good); at += evmG2Size {
			keys = append(keys,
				replaced(good, at, make([]byte, evmG2Size)),
				replaced(good, at, []byte{1}),
				raised(good, at, evmG2Size, number(1)),
				raised(good, at, evmG2Size, fp.Modulus()),
				replaced(good, at, (&publicKey{x: stray}).bytes(BLS)[:evmG2Size]))
		}
		for i, key := range keys {
			_, err := NewVerifier(scheme, [32]byte{}, key, nil)
			if onChain := must(e.call("isKey", key, scheme == Compact)); onChain != (i == 0) || (err == nil) != (i == 0) {
				t.Errorf("key %d: the contract gives %v and Go gives %v", i, onChain, err)
			}
		}
	})
}

func TestLimitsAreTheContracts(t *testing.T) {
	got := must(newTestEVM(t).call("limits"))
	if want := []int{Compact.MaxSamples(), BLS.MaxSamples(), MaxRanges}; fmt.Sprint(got) != fmt.Sprint(want) {
		t.Errorf("the contract has %v, and Go %v", got, want)
	}
}
