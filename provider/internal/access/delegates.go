package access

import (
	"errors"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
)

// caller is an account at a vault.
type caller struct {
	vault   common.Hash
	account common.Address
}

// askChain runs a check of the signer's role, at the strangers' rate unless the last one passed.
func (g *Gate) askChain(r *Request, id common.Hash, check func() error) (err error) {
	who := caller{id, r.Signer}
	if _, known := g.known.Get(who); known {
		err = check()
	} else {
		err = g.atStrangersRate(r, check)
	}
	if err == nil {
		g.known.Add(who, struct{}{}, 1)
	} else if errors.Is(err, api.ErrDenied) {
		g.known.Remove(who)
	}
	return err
}

// identifyDelegate asks the chain each time, so that a removal holds at once. It asks first for the role
// that counts most on the route, so that most requests take one question.
func identifyDelegate(r *Request, who Audience) error {
	if who&Writers == 0 {
		if named, err := isAuditor(r); named || err != nil {
			return err
		}
	}
	err := r.Chain.RequireWriter(r.Context(), r.Vault.ID, r.Signer)
	if r.byWriter = err == nil && who&Writers != 0; err != nil && who&Writers != 0 && who&Auditors != 0 {
		if named, err := isAuditor(r); named || err != nil {
			return err
		}
	}
	switch {
	case !errors.Is(err, vaults.ErrNoWriter):
		return err
	case who&Auditors == 0:
		return r.Chain.Deny("account %s is not the owner of vault %s", r.Signer, r.Vault.ID)
	}
	return r.Chain.Deny("account %s is neither the owner of vault %s nor an auditor that it named", r.Signer, r.Vault.ID)
}

func isAuditor(r *Request) (bool, error) {
	auditors, err := r.Chain.Auditors(r.Context(), r.Vault.ID)
	if errors.Is(err, vaults.ErrNotOurs) {
		return false, nil
	}
	return slices.Contains(auditors, r.Signer), err
}

// identifyTenant finds the tenant whom a request is for: its signer, or the owner whose writer that is.
// The provider may lack that vault's terms, so only the contract can name its owner.
func (g *Gate) identifyTenant(r *Request, who Audience) (owner common.Address, _ error) {
	ctx := r.Context()
	refusal := g.tenants.Admit(ctx, r.Signer)
	var id common.Hash
	if who&Writers == 0 || !errors.Is(refusal, api.ErrDenied) || r.Chain.Client.Version() == 1 || r.pathHex("vault", id[:]) != nil {
		return r.Signer, refusal
	}
	err := g.askChain(r, id, func() error {
		status, err := r.Chain.Client.Status(ctx, id)
		if errors.Is(err, anchor.ErrNoVault) || err == nil && status.Owner == r.Signer {
			return refusal
		} else if err != nil {
			return vaults.Unreadable(err)
		}
		owner = status.Owner
		return r.RequireWriter(id)
	})
	if err != nil {
		return owner, err
	}
	return owner, g.tenants.Admit(ctx, owner)
}

// RequireWriter refuses a signer who is not the vault's owner, unless it is a writer.
func (r *Request) RequireWriter(id common.Hash) error {
	err := r.Chain.RequireWriter(r.Context(), id, r.Signer)
	if errors.Is(err, vaults.ErrNoWriter) {
		return r.Chain.Deny("account %s is not the owner of vault %s", r.Signer, id)
	}
	return err
}
