package replica

import (
	"cmp"
	"context"
	"crypto/rand"
	"fmt"
	"math"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/fault"
)

// NewSalt gives a new replica its id and its keys.
func NewSalt() (salt common.Hash) {
	_, _ = rand.Read(salt[:]) // never fails
	return salt
}

// Create makes a replica at the provider that the terms' note names. It fills in the parties and the key,
// and takes the provider's limits for a least interval or most samples that are zero. The lock is set at once.
func (o *Owner) Create(ctx context.Context, terms anchor.Terms, lock time.Duration) (receipt anchor.Receipt, err error) {
	scheme := audit.Scheme(terms.Scheme)
	if !scheme.Attested() {
		if err := o.Chain.CheckPrecompiles(ctx); err != nil {
			return receipt, err
		}
	}
	note, err := o.Format.OpenNote(terms)
	if err != nil {
		return receipt, err
	}
	client, err := o.Clients.get(note.URL, common.Address{}, o.Chain.Domain().Contract)
	if err != nil {
		return receipt, err
	}
	info, err := client.Info(ctx)
	if err != nil {
		return receipt, err
	}
	if err := admitLock(client.URL(), info, lock); err != nil {
		return receipt, err
	}
	secret, err := o.tagSecret(terms, note)
	if err != nil {
		return receipt, err
	}
	terms.Owner, terms.Provider, terms.Key = o.Chain.Address(), info.Provider, secret.PublicKey()
	terms.MaxSamples = cmp.Or(terms.MaxSamples, uint32(min(uint64(scheme.MaxSamples()), 10*audit.DefaultSamples, info.Limits.MaxSamples)))
	terms.MinInterval = cmp.Or(terms.MinInterval, time.Duration(min(info.Limits.MinIntervalSeconds, math.MaxUint32))*time.Second)
	if err := terms.Validate(); err != nil {
		return receipt, fault.Usagef("%w", err)
	}
	r, err := newReplica(o, anchor.Vault{Terms: terms})
	if err != nil {
		return receipt, err
	}
	if receipt, err = anchorTerms(ctx, r); err != nil {
		return receipt, err
	}
	if o.checkpoints.save(checkpoint{Terms: terms}); lock > 0 {
		_, err = r.setLock(ctx, lock)
	}
	return receipt, err
}

// anchorTerms has the replica's terms countersigned and mined.
func anchorTerms(ctx context.Context, r *Replica) (receipt anchor.Receipt, err error) {
	chain, terms := r.owner.Chain, r.OnChain.Terms
	info, err := r.Client.Info(ctx)
	if err != nil {
		return receipt, err
	}
	if domain := chain.Domain(); !info.Serves(domain) {
		return receipt, fmt.Errorf("the provider at %s serves contract %s on chain %d, not %s on chain %d; %w",
			r.URL(), info.Contract, info.ChainID, domain.Contract, domain.ChainID, fault.MatchChain)
	}
	if err := chain.Fund(ctx); err != nil {
		return receipt, err
	}
	own, err := chain.Sign(terms)
	if err != nil {
		return receipt, err
	}
	providers, err := r.Client.Register(ctx, terms, r.Secret.Params())
	if err != nil {
		return receipt, fmt.Errorf("have the terms countersigned: %w", err)
	}
	return chain.Create(ctx, terms, own, providers)
}
