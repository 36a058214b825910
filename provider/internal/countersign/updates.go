package countersign

import (
	"errors"
	"strconv"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/provider/internal/access"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/provider/internal/tenant"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
)

// exchangeMemory covers an export, decoded.
const exchangeMemory = 3 * api.MaxUpdatesBytes

// HandleGetUpdates sends a vault's updates from a chain block backward, for a client whose node has dropped them.
func (s *Signer) HandleGetUpdates(r *access.Request) (any, error) {
	from, err := strconv.ParseUint(r.PathValue("block"), 10, 40)
	if err != nil {
		return nil, api.Refusef("the chain block in the path is not a number")
	}
	release, isSpare, err := r.Vault.Tenant().TakeForRead(r.Context(), exchangeMemory)
	if err != nil {
		return nil, err
	}
	release = sync.OnceFunc(release)
	r.Hold(release)
	export, err := r.Chain.Client.ExportUpdates(r.Context(), r.Vault.ID, from)
	if errors.Is(err, anchor.ErrPruned) || errors.Is(err, anchor.ErrNoVault) {
		return nil, api.Refusef("it has no copy of the updates in chain block %d, and nor has its node", from)
	} else if err != nil {
		return nil, vaults.Unreadable(err)
	}
	if !isSpare {
		return export, nil
	}
	// A short reply needs no memory, so a client that is slow to take it can't hold the spare. It will ask for the rest.
	if export, err = shorten(export, tenant.SmallBuffer); len(export) <= tenant.SmallBuffer {
		release()
	}
	return export, err
}

// shorten keeps as many of an export's chain blocks as fit in size bytes, and at least one.
func shorten(export []byte, size int) ([]byte, error) {
	var blocks []rlp.RawValue
	if err := rlp.DecodeBytes(export, &blocks); err != nil {
		return nil, err
	}
	var total uint64
	for i, block := range blocks {
		if total += uint64(len(block)); i > 0 && rlp.ListSize(total) > uint64(size) {
			return rlp.EncodeToBytes(blocks[:i])
		}
	}
	return export, nil
}

// HandlePutUpdates takes such updates from their owner or a writer, and replies with the chain block that it wants next.
// Its route names the vault outside the usual path, since without the terms the provider knows no such vault.
func (s *Signer) HandlePutUpdates(r *access.Request) (any, error) {
	var id common.Hash
	if !layout.DecodeHex(id[:], r.PathValue("vault")) {
		return nil, api.Refusef("the vault in the path is not 32 bytes in hexadecimal")
	}
	export, err := r.ReadBody(api.MaxUpdatesBytes, exchangeMemory)
	if err != nil {
		return nil, err
	}
	switch status, err := r.Chain.Client.Status(r.Context(), id); {
	case errors.Is(err, anchor.ErrNoVault), err == nil && status.Provider != r.Chain.Client.Address():
		return nil, errNotOnChain
	case err != nil:
		return nil, vaults.Unreadable(err)
	case status.Owner != r.Signer:
		if err := r.RequireWriter(id); err != nil {
			return nil, err
		}
	}
	next, err := r.Chain.Client.ImportUpdates(r.Context(), id, export)
	if errors.Is(err, fault.ErrIntegrity) {
		return nil, api.Refuse(err)
	}
	return next, err
}
