package audit

import (
	"fmt"
	"math/big"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/vm"
	"github.com/ethereum/go-ethereum/core/vm/runtime"
	"github.com/ethereum/go-ethereum/params"
	"github.com/holiman/uint256"

	"github.com/holdfast-audit/holdfast/internal/test/rig/harness"
)

// blockGas is the dev chain's gas limit, which is below EIP-7825's cap on a transaction.
const blockGas = 11_500_000

var (
	onChainSchemes = []Scheme{Compact, BLS}
	harnessABI     = must(harness.VerifierHarnessMetaData.GetAbi())
)

// testEVM runs contracts/test/VerifierHarness.sol on go-ethereum's EVM under Osaka's rules.
type testEVM struct {
	evm     *vm.EVM
	address common.Address
	// used is the last call's gas as a transaction, calldata and all.
	used uint64
}

func newTestEVM(tb testing.TB) *testEVM {
	tb.Helper()
	config := &runtime.Config{ChainConfig: params.MainnetChainConfig, BlockNumber: big.NewInt(1 << 30), Time: *params.MainnetChainConfig.OsakaTime}
	_, address, _, err := runtime.Create(common.FromHex(harness.VerifierHarnessMetaData.Bin), config)
	if err != nil {
		tb.Fatal(err)
	}
	return &testEVM{evm: runtime.NewEnv(config), address: address}
}

func (e *testEVM) call(method string, args ...any) (any, error) {
	return e.run(blockGas, must(harnessABI.Pack(method, args...)))
}

func (e *testEVM) run(gas uint64, input []byte) (any, error) {
	intrinsic := params.TxGas
	for _, b := range input {
		if b == 0 {
			intrinsic += params.TxDataZeroGas
		} else {
			intrinsic += params.TxDataNonZeroGasEIP2028
		}
	}
	if gas < intrinsic {
		return nil, vm.ErrOutOfGas
	}
	output, left, err := e.evm.Call(common.Address{}, e.address, input, vm.NewGasBudget(gas-intrinsic, 0), new(uint256.Int))
	e.used = gas - left.ExecutionGas
	if err != nil {
		return nil, fmt.Errorf("%w: %x", err, output)
	}
	return must(must(harnessABI.MethodById(input)).Outputs.Unpack(output))[0], nil
}

// testRound is a round's calldata.
type testRound struct {
	*testVault
	seed    byte
	samples int
	scope   Scope
	proof   []byte
}

func (v *testVault) round(tb testing.TB, seed byte, samples int, scope ...Range) testRound {
	return testRound{v, seed, samples, scope, must(v.prove(tb, v.challenge(seed, samples, scope...)))}
}

func (r testRound) calldata() []byte {
	method := map[Scheme]string{Compact: "verifyCompact", BLS: "verifyBls"}[r.scheme]
	return must(harnessABI.Pack(method, r.secret.vault, [32]byte{r.seed}, number(r.samples), number(r.extents.Blocks()),
		r.scope.Bytes(), r.extents.Bytes(), r.verifier.key.bytes(r.scheme), r.proof))
}

func (e *testEVM) verify(gas uint64, r testRound) (bool, error) {
	passed, err := e.run(gas, r.calldata())
	return passed == true, err
}

// sparseRound proves a vault of any size whose blocks are all alike,
// tagging only the sampled ones.
func sparseRound(tb testing.TB, scheme Scheme, extents Extents, samples int, scope ...Range) testRound {
	v := newTestVault(tb, scheme, 0xee)
	v.extents = extents
	c := v.challenge(0xff, samples, scope...)
	ids := must(c.ids(extents))
	block := make([]byte, BlockSize)
	block[sectorSize] = 1
	tags := make([][]byte, len(ids))
	parallelFor(len(ids), func(k int) {
		tagger := v.secret.NewTagger()
		tagger.run = ids[k].Run
		tagger.issued.Store(uint64(ids[k].Index))
		_, _, tags[k], _ = tagger.Tag(block)
	})
	proof := must(v.prover.Prove(tb.Context(), c, extents, func(k int, to, tag []byte) error {
		copy(to, block)
		copy(tag, tags[k])
		return nil
	}))
	return testRound{v, 0xff, samples, scope, proof}
}

// costlyExtents have no zero byte to spare, and so the dearest calldata.
func costlyExtents(count int) (extents Extents) {
	for i := range uint64(count) {
		extents = append(extents, Extent{0x0101010101010101 | i<<1&0xfe | i>>7<<9, 0x01010101, 0x01010101})
	}
	return extents
}

func BenchmarkProofGas(b *testing.B) {
	for _, scheme := range onChainSchemes {
		for _, vault := range []struct {
			name    string
			extents Extents
			samples int
		}{
			{"5 samples", Extents{{^uint64(0), 0, 5}}, 5},
			{"30 MB", Extents{{^uint64(0), 0, 480}}, DefaultSamples},
			{"10 TB", Extents{{^uint64(0), 0, 160_000_000}}, DefaultSamples},
			{"256 extents", costlyExtents(256), DefaultSamples},
			{"4096 extents", costlyExtents(4096), DefaultSamples},
		} {
			b.Run(scheme.String()+"/"+vault.name, func(b *testing.B) {
				e, r := newTestEVM(b), sparseRound(b, scheme, vault.extents, vault.samples)
				for b.Loop() {
					if passed, err := e.verify(blockGas, r); !passed {
						b.Fatal("refused: ", err)
					}
				}
				b.ReportMetric(float64(e.used), "gas")
			})
		}
	}
}
