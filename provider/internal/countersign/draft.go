package countersign

import (
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/provider/internal/access"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/provider/internal/packs"
)

// HandleDraft takes a part of a change that is too large for one request, and returns the root to go on from. It promises
// nothing, so all that it checks is checked again before a command is signed.
func (s *Signer) HandleDraft(r *access.Request) (any, error) {
	ctx, v := r.Context(), r.Vault
	var change api.Change
	if err := r.Decode(&change, api.MaxChanges*access.LeafBytes, 0); err != nil {
		return nil, err
	}
	prover, err := v.Checker(ctx)
	if err != nil {
		return nil, err
	}
	base, next, err := s.Manifests.Apply(ctx, v, r.Root, change, true)
	if err == nil {
		err = s.Staging.Promote(ctx, v, prover, change.Add)
	}
	if err != nil {
		return nil, err
	}
	// Without packs behind it, a draft would let a tenant have the provider work on a list of any size for nothing.
	book, err := s.Ledgers.Open(ctx, v)
	if err == nil {
		err = s.requireHeld(ctx, v, book, change.Add)
	}
	if err != nil {
		return nil, err
	}
	write := v.Tenant().WriteWithinQuota
	if exempt, err := s.needsNoQuota(r, max(base.Len(), next.Len())); err != nil {
		return nil, err
	} else if exempt {
		write = v.Tenant().Write
	}
	return next.Root(), packs.IfUnknownBase(s.Manifests.SaveDraft(ctx, v, next, base, write), r.Root)
}

// needsNoQuota lets the owner have as many drafts as it takes to replace every pack, since a full quota must not block
// an undo or a prune. Discarding its uploads gives it that many again.
func (s *Signer) needsNoQuota(r *access.Request, packs int) (bool, error) {
	const spareDrafts = 8
	if !r.ByOwner() {
		return false, nil
	}
	drafts, err := s.Ledgers.ListRoots(r.Context(), r.Vault, layout.Draft)
	return len(drafts) < spareDrafts+2*packs/api.MaxChanges, err
}
