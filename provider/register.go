package provider

import (
	"bytes"
	"context"
	"errors"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const (
	maxRegistration = api.MaxParamsBytes + 4<<10
	// validationMemory covers the parsed params and their check.
	validationMemory = 4 << 20
)

var errOtherKey = refusef("that vault is known with another scheme or key: choose a new salt")

func (s *Server) register(r *request) (any, error) {
	ctx := r.Context()
	var registration api.Registration
	if err := r.decode(&registration, maxRegistration, validationMemory); err != nil {
		return nil, err
	}
	terms := registration.Terms()
	id, who := terms.Vault(), identityOf(terms)
	if terms.Owner != r.signer {
		return nil, api.Errorf(api.CodeDenied, "account %s is not the owner in those terms", r.signer)
	}
	if terms.Provider != s.address {
		return nil, refusef("the terms name provider %s, and this is %s", terms.Provider, s.address)
	}
	if err := errors.Join(terms.Validate(), who.Scheme.Check()); err != nil {
		return nil, refusef("%v", err)
	}
	onChain, err := s.chain.vault(ctx, id)
	exists := err == nil
	switch {
	case err != nil && !errors.Is(err, errNotOurs):
		return nil, err
	case exists && !who.equal(identityOf(onChain.Terms)):
		return nil, errOtherKey
	case !exists || onChain.Terms.State() != terms.State(): // terms once agreed outlast a change of limits
		if err := s.config.Limits.admit(terms); err != nil {
			return nil, refusef("%v", err)
		}
		if err := s.budgets.admitTerms(terms); err != nil {
			return nil, err
		}
		if err := s.chain.admitWindow(ctx, terms.Window); err != nil {
			return nil, err
		}
	}
	if err := s.storeRegistration(ctx, id, who, registration.Params, exists); err != nil {
		return nil, err
	}
	return s.chain.Sign(terms)
}

func (s *Server) getParams(r *request) (any, error) { return s.params(r.Context(), r.vault) }

func (s *Server) putParams(r *request) (any, error) {
	params, err := r.body(api.MaxParamsBytes, validationMemory)
	if err != nil {
		return nil, err
	}
	head, err := s.chain.head(r.Context(), r.vault)
	if err != nil {
		return nil, err
	}
	if !head.Exists {
		return nil, errNotOnChain
	}
	return nil, s.storeRegistration(r.Context(), r.vault.id, r.vault.identity, params, true)
}

// storeRegistration writes everything again each time, which mends whatever was lost.
func (s *Server) storeRegistration(ctx context.Context, id common.Hash, who identity, params []byte, onChain bool) error {
	v := &vault{id: id, identity: who}
	if known, ok := s.vaults.Load(id); ok && !who.equal(known.(*vault).identity) {
		return errOtherKey
	}
	if err := s.validateParams(ctx, v, params); err != nil {
		return err
	}
	terms := encodeRecord(termsKey(id), who)
	objects := []blob.Object{encodeRecord(v.paramsKey(), params), {Key: v.indexKey(), Data: []byte{storeFormat}}}
	if !onChain {
		all := append([]blob.Object{terms}, objects...)
		if err := s.reserve(ctx, who.Owner, all); err != nil {
			return err
		}
		defer s.tenant(who.Owner).settle(charge(all), 0)
	}
	if err := s.claimTerms(ctx, v, terms); err != nil {
		return err
	}
	if !s.remember(id, who).equal(who) {
		return errOtherKey
	}
	return s.write(ctx, v, objects...)
}

// validateParams skips the pairings for params that are stored already, under the same key.
func (s *Server) validateParams(ctx context.Context, v *vault, params []byte) error {
	var who identity
	if _, err := loadRecord(ctx, s.store, termsKey(v.id), &who); err == nil && who.equal(v.identity) {
		if stored, err := s.params(ctx, v); err == nil && bytes.Equal(stored, params) {
			return nil
		}
	}
	prover, err := audit.NewProver(v.Scheme, v.id, v.Key, params)
	if err == nil {
		err = prover.Validate()
	}
	if err != nil {
		return refusef("%v", err)
	}
	return nil
}

// claimTerms lets only one of two racing keys have a vault id.
func (s *Server) claimTerms(ctx context.Context, v *vault, terms blob.Object) error {
	var stored identity
	version, err := loadRecord(ctx, s.store, terms.Key, &stored)
	switch {
	case errors.Is(err, blob.ErrNotFound):
		defer s.tenant(v.Owner).settle(0, leastCharge)
		if _, err = s.store.Swap(ctx, terms, version); errors.Is(err, blob.ErrConflict) {
			return errBusy
		}
	case err == nil && !stored.equal(v.identity):
		return errOtherKey
	}
	return err
}
