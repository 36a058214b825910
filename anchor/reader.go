package anchor

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"golang.org/x/sync/errgroup"

	"github.com/holdfast-audit/holdfast/anchor/internal/node"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/retry"
)

// NewestVersion is that of the contract in package bindings. The client serves every version up to it.
const NewestVersion = 2

// reader reads one contract's views and events.
type reader struct {
	node     *node.Node
	contract common.Address
	archive  *archive // nil if there is none
	// version is 0 until the contract has been checked.
	version *atomic.Uint32
	// escrow is nil until the contract has been asked for it.
	escrow     *atomic.Pointer[common.Address]
	currencies *sync.Map // by token
}

func newReader(n *node.Node, contract common.Address) *reader {
	return &reader{node: n, contract: contract, version: new(atomic.Uint32), escrow: new(atomic.Pointer[common.Address]), currencies: new(sync.Map)}
}

func (rd *reader) domain() Domain { return Domain{ChainID: rd.node.ChainID, Contract: rd.contract} }

func (rd *reader) call(ctx context.Context, block string, data []byte) ([]byte, error) {
	return rd.node.Simulate(ctx, node.Message{To: &rd.contract, Data: data}, block)
}

// view runs one of the contract's views in the chain block of that number or tag.
func view[T any](ctx context.Context, rd *reader, block string, data []byte, unpack func([]byte) (T, error)) (T, error) {
	return viewOf(ctx, rd, rd.contract, block, data, unpack)
}

// viewOf is view for the escrow too.
func viewOf[T any](ctx context.Context, rd *reader, contract common.Address, block string, data []byte, unpack func([]byte) (T, error)) (none T, _ error) {
	reply, err := rd.node.Simulate(ctx, node.Message{To: &contract, Data: data}, block)
	if err != nil {
		return none, explain(err)
	} else if len(reply) == 0 {
		return none, fmt.Errorf("%w at %s in chain block %s: the chain was reset or rolled back", ErrNoContract, contract, block)
	}
	return unpack(reply)
}

// checkContract makes sure that the contract is there and of a known version. It runs checkChain in the
// same round trip, and does not wait for a node that is down.
func (rd *reader) checkContract(ctx context.Context, checkChain func(context.Context) error) error {
	ctx = node.FailFast(ctx)
	var chain errgroup.Group
	chain.Go(func() error { return checkChain(ctx) })
	reply, err := rd.call(ctx, "latest", holdfast.PackVersion())
	if err := chain.Wait(); err != nil {
		return err
	}
	where := fmt.Sprintf("at %s on chain %d", rd.contract, rd.node.ChainID)
	switch _, reverted := node.Reverted(err); {
	case reverted, err == nil && len(reply) != 0 && len(reply) != common.HashLength:
		return fmt.Errorf("%w %s, but some other contract; check the address", ErrNoContract, where)
	case err != nil:
		return err
	case len(reply) == 0:
		return fmt.Errorf("%w %s; check the address and the RPC URL. If the chain is new or was reset, %w",
			ErrNoContract, where, fault.Deploy)
	}
	version := new(big.Int).SetBytes(reply)
	if version.Sign() == 0 || version.Cmp(big.NewInt(NewestVersion)) > 0 {
		return fmt.Errorf("the contract %s has version %s, and this program knows versions up to %d; check the address or upgrade holdfast",
			where, version, NewestVersion)
	}
	rd.version.Store(uint32(version.Uint64()))
	return nil
}

// consistently repeats a read of several requests if a reorg came between them.
func consistently[T any](ctx context.Context, read func() (T, error)) (T, error) {
	return retry.Do(ctx, retry.Policy{First: 25 * time.Millisecond}, 4, isReorg, read)
}

func isReorg(err error) bool { return errors.Is(err, ErrReorged) }
