package replica

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/parallel"
)

// Owned reads all vaults of an account, oldest first. Those whose terms or newest update the node has
// dropped, and of which no copy is at hand, are among the unread instead.
func Owned(ctx context.Context, chain *anchor.Client, owner common.Address) (owned []anchor.Vault, unread []Unread, _ error) {
	return ownedExcept(ctx, chain, owner, func(common.Hash) bool { return false })
}

func ownedExcept(ctx context.Context, chain *anchor.Client, owner common.Address, skip func(common.Hash) bool) (owned []anchor.Vault, unread []Unread, _ error) {
	ids, err := chain.OwnedBy(ctx, owner)
	if err != nil {
		return nil, nil, err
	}
	ids = slices.DeleteFunc(ids, skip)
	all, errs := make([]anchor.Vault, len(ids)), make([]error, len(ids))
	err = parallel.InLanes(ctx, 4, len(ids), func(ctx context.Context, i int) error {
		if all[i], errs[i] = chain.Vault(ctx, ids[i]); errors.Is(errs[i], anchor.ErrPruned) {
			return nil
		}
		return errs[i]
	})
	if err != nil {
		return nil, nil, err
	}
	for i, v := range all {
		if errs[i] == nil {
			owned = append(owned, v)
		} else {
			unread = append(unread, Unread{Vault: v, Cause: errs[i]})
		}
	}
	return owned, unread, nil
}

// Family finds the vault's replicas among all that the owner has made, closed ones too, oldest first.
// Their states are as the chain has them, and not vetted.
func (o *Owner) Family(ctx context.Context) (family []*Replica, err error) {
	owned, unread, err := ownedExcept(ctx, o.Chain, o.account, o.isUnrelated)
	if err != nil {
		return nil, err
	}
	if at := slices.IndexFunc(unread, func(u Unread) bool { return u.ID == o.ID }); at >= 0 {
		return nil, unread[at].Cause
	}
	at := slices.IndexFunc(owned, func(v anchor.Vault) bool { return v.ID == o.ID })
	if at < 0 {
		return nil, fmt.Errorf("vault %s of owner %s: %w; %w", o.ID, o.account, anchor.ErrNoVault, fault.CheckVault)
	}
	own, err := o.Format.OpenNote(owned[at].Terms)
	if err != nil {
		return nil, err
	}
	for _, onChain := range owned {
		if !o.inFamily(onChain.Terms, own) {
			o.unrelated.Store(onChain.ID, nil)
			continue
		}
		r, err := newReplica(o, onChain)
		if err != nil && onChain.ID != o.ID {
			// Only a thief makes such terms, and they must not keep the owner from the other replicas.
			o.Log.Warn().Err(err).Stringer("vault", onChain.ID).Msg("passing over a replica that can't be used")
			o.unrelated.Store(onChain.ID, nil)
			continue
		} else if err != nil {
			return nil, err
		}
		family = append(family, r)
	}
	o.noteUnread(ctx, unread, family)
	return family, nil
}

func (o *Owner) isUnrelated(id common.Hash) bool {
	_, known := o.unrelated.Load(id)
	return known
}

func (o *Owner) inFamily(terms anchor.Terms, own Note) bool {
	note, err := o.Format.OpenNote(terms)
	return err == nil && note.Family == own.Family && note.InPlace == own.InPlace
}
