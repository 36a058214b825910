package anchor

import (
	"bytes"
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/anchor/internal/contract1"
	"github.com/holdfast-audit/holdfast/anchor/internal/escrow"
	"github.com/holdfast-audit/holdfast/anchor/internal/node"
)

// randaoBlocks is how many chain blocks CheckRandomness compares.
const randaoBlocks = 8

// ErrNoRandomness says that a deal on this chain could take its seeds only from the sequencer.
var ErrNoRandomness = errors.New("the chain has no randomness that a deal can use")

// Verify makes sure that the audit contract, its verifier and its escrow have this program's own code. An address
// usually comes from the other party, and a contract that only posed as these could keep what is paid in.
func (e Escrow) Verify(ctx context.Context) error {
	known, deployed, err := e.compareCode(ctx)
	switch contract := e.c.reader.contract; {
	case err != nil:
		return err
	case !known:
		return fmt.Errorf("the code of contract %s is not that of this program's contracts, so nothing is paid into it; check the address", contract)
	case !deployed:
		return fmt.Errorf("contract %s has no escrow, since its deployment was cut short; deploy again", contract)
	}
	return nil
}

// HasKnownCode reports whether the contract has the code that this program deploys for its version. One that only
// poses as Holdfast's could leave failures out of a vault's history.
func (c *Client) HasKnownCode(ctx context.Context) (bool, error) {
	if c.Version() == 1 {
		code, err := c.node.Code(ctx, c.reader.contract)
		return bytes.Equal(code, contract1.Code()), err
	}
	known, _, err := c.Escrow().compareCode(ctx)
	return known, err
}

// compareCode reports whether all the code that is there is this program's, and whether the escrow's is there.
func (e Escrow) compareCode(ctx context.Context) (known, deployed bool, _ error) {
	address, err := e.address(ctx)
	if err != nil {
		return false, false, err
	}
	contract := e.c.reader.contract
	verifier := crypto.CreateAddress(contract, 1)
	var code [3][]byte
	for i, account := range []common.Address{contract, verifier, address} {
		if code[i], err = e.c.node.Code(ctx, account); err != nil {
			return false, false, err
		}
	}
	// The escrow's code holds the hash of the code that made it, which must be the code that is there now.
	foreignMaker := len(code[2]) != 0 && !bytes.Contains(code[2], crypto.Keccak256(code[0]))
	// The hash has zeros where a deployment has these addresses, so their places are checked too.
	filledIn := blankOut(code[0], escrow.VerifierPlaces, verifier) && blankOut(code[0], escrow.EscrowPlaces, address)
	known = address == crypto.CreateAddress2(contract, common.Hash{}, crypto.Keccak256(common.FromHex(escrow.EscrowMetaData.Bin))) &&
		!foreignMaker && filledIn && crypto.Keccak256Hash(code[0]).Hex() == escrow.AuditCodeHash &&
		crypto.Keccak256Hash(code[1]).Hex() == escrow.VerifierCodeHash
	return known, len(code[2]) != 0, nil
}

// blankOut reports whether each place in some code holds an address, and clears those that do.
func blankOut(code []byte, places []int, address common.Address) bool {
	for _, place := range places {
		if place > len(code) || !bytes.HasPrefix(code[place:], addressWord(address).Bytes()) {
			return false
		}
		clear(code[place:][:common.HashLength])
	}
	return true
}

// CheckRandomness gives ErrNoRandomness if the RANDAO value is constant or repeats, as on rollups, or if a chain
// block's header can't be shown to the contract.
func (e Escrow) CheckRandomness(ctx context.Context) error {
	_, err := node.OutwaitLag(ctx, e.c.node, isReorg, func() (any, error) { return nil, e.compareRandao(ctx) })
	return err
}

func (e Escrow) compareRandao(ctx context.Context) error {
	n, seen := e.c.node, map[common.Hash]bool{}
	header, err := n.Latest(ctx)
	if err != nil {
		return err
	}
	if _, err := n.EncodedHeader(ctx, header.Hash); errors.Is(err, node.ErrForeignHeader) {
		return fmt.Errorf("%w: %w", ErrNoRandomness, err)
	} else if err != nil {
		return err
	}
	for ; err == nil && header.Number > 0 && len(seen) < randaoBlocks; header, err = n.HeaderAt(ctx, uint64(header.Number)-1) {
		value := common.BytesToHash(header.Randao)
		// Some chains keep counters in that field, and those leave runs of zeros.
		if seen[value] || bytes.Contains(value[:], make([]byte, 6)) {
			return fmt.Errorf("%w: on chain %d the RANDAO value is constant, repeats or is not random, as on a rollup", ErrNoRandomness, n.ChainID)
		}
		seen[value] = true
	}
	return err
}
