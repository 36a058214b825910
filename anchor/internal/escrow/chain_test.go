package escrow_test

import (
	"encoding/binary"
	"fmt"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core"
	"github.com/ethereum/go-ethereum/core/state"
	"github.com/ethereum/go-ethereum/core/tracing"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/core/vm"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/params"
	"github.com/ethereum/go-ethereum/rlp"
	"github.com/holiman/uint256"
)

var chainConfig = params.MergedTestChainConfig

// chain is go-ethereum's EVM with no node around it. Calls go into the chain block that is being built, and gas is free.
type chain struct {
	state  *state.StateDB
	evm    *vm.EVM
	sealed []*types.Header // by number
	hashes []common.Hash
	now    int64 // the time of the chain block that is being built
	calls  uint64
	gas    uint64 // the limit of each call
	extra  []byte // the extra data of the headers that are sealed from now on
}

func newChain() *chain {
	c := &chain{state: must(state.New(types.EmptyRootHash, state.NewDatabaseForTesting())), now: 1_800_000_000, gas: params.MaxTxGas}
	c.state.SetCode(params.HistoryStorageAddress, params.HistoryStorageCode, tracing.CodeChangeUnspecified)
	return c.boot()
}

// fork returns a copy that goes its own way.
func (c *chain) fork() *chain {
	other := *c
	other.state, other.sealed, other.hashes = c.state.Copy(), slices.Clip(c.sealed), slices.Clip(c.hashes)
	return other.boot()
}

func (c *chain) boot() *chain {
	c.evm = vm.NewEVM(vm.BlockContext{
		CanTransfer: core.CanTransfer, Transfer: core.Transfer, GetHash: func(n uint64) common.Hash { return c.hashes[n] },
		BlockNumber: new(big.Int).SetUint64(c.number()), Time: uint64(c.now), Random: new(common.Hash),
	}, c.state, chainConfig, vm.Config{})
	return c
}

func (c *chain) number() uint64 { return uint64(len(c.sealed)) }

// mineAt seals the chain block, and begins one at a later time. A RANDAO value depends only on its chain block's
// number, so forks share it, as the blocks that a builder could choose between do.
func (c *chain) mineAt(time int64) {
	if time <= c.now {
		panic(fmt.Sprintf("the time goes from %d to %d", c.now, time))
	}
	number := new(big.Int).SetUint64(c.number())
	header := &types.Header{
		Difficulty: common.Big0, Number: number, GasLimit: 60_000_000, GasUsed: c.calls % 3 * (c.calls % 500), Time: uint64(c.now), Extra: c.extra,
		MixDigest: crypto.Keccak256Hash(number.Bytes()), BaseFee: common.Big1, WithdrawalsHash: &types.EmptyWithdrawalsHash,
	}
	if len(c.hashes) > 0 {
		header.ParentHash = c.hashes[len(c.hashes)-1]
	}
	hash := header.Hash()
	c.state.SetState(params.HistoryStorageAddress, common.BigToHash(big.NewInt(number.Int64()%params.HistoryServeWindow)), hash)
	c.sealed, c.hashes, c.now = append(c.sealed, header), append(c.hashes, hash), time
	c.evm.Context.BlockNumber, c.evm.Context.Time = new(big.Int).SetUint64(c.number()), uint64(time)
}

// mine seals chain blocks a second apart.
func (c *chain) mine(count int) {
	for range count {
		c.mineAt(c.now + 1)
	}
}

func (c *chain) header(number uint64) []byte { return must(rlp.EncodeToBytes(c.sealed[number])) }

// receipt is what came of a call.
type receipt struct {
	refusal string // the name of the contract's error, or empty if the call was accepted
	output  []byte
	logs    []*types.Log
	gas     uint64
}

func (c *chain) send(from, to common.Address, value int64, data []byte) receipt {
	var id common.Hash
	c.calls++
	binary.BigEndian.PutUint64(id[:], c.calls)
	rules, budget := c.evm.GetRules(), vm.NewGasBudget(c.gas, 0)
	c.state.SetTxContext(id, 0, 0)
	c.state.Prepare(rules, from, common.Address{}, &to, vm.ActivePrecompiles(rules), nil)
	output, left, err := c.evm.Call(from, to, data, budget, uint256.NewInt(uint64(value)))
	c.state.Finalise(rules)
	r := receipt{output: output, logs: c.state.GetLogs(id, c.number(), common.Hash{}, uint64(c.now)), gas: left.Used(budget)}
	if err != nil {
		r.refusal = errorIn(output, err.Error())
	}
	return r
}

func (c *chain) create(code []byte) common.Address {
	_, address, _, err := c.evm.Create(common.Address{0xde}, code, vm.NewGasBudget(c.gas, 0), new(uint256.Int))
	if err != nil {
		panic(err)
	}
	c.state.Finalise(c.evm.GetRules())
	return address
}

// errorIn names the error that a call reverted with.
func errorIn(output []byte, otherwise string) string {
	if reason, err := abi.UnpackRevert(output); err == nil {
		return reason
	} else if len(output) >= 4 && errorNames[[4]byte(output)] != "" {
		return errorNames[[4]byte(output)]
	}
	return otherwise
}
