package provider

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"sync/atomic"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// identity is the part of the terms that never changes for a vault id, on any chain:
// the stored tags were checked against it.
type identity struct {
	Owner  common.Address
	Scheme audit.Scheme
	Key    []byte
}

func (i identity) equal(other identity) bool {
	return i.Owner == other.Owner && i.Scheme == other.Scheme && bytes.Equal(i.Key, other.Key)
}

func (i identity) packSize(leaf storage.Leaf) int {
	return int(leaf.Tags.Count) * i.Scheme.StoredBlockSize()
}

func (i identity) tagsSize(leaf storage.Leaf) int { return int(leaf.Tags.Count) * i.Scheme.TagSize() }

// vault is what this process keeps in memory of every vault that it has met.
type vault struct {
	id common.Hash
	identity
	// turn is held, by sending to it, with the vault's lease.
	turn chan struct{}
	// auditors is the list as last read. It spares them the strangers' rate limit, and grants nothing.
	auditors atomic.Pointer[[]common.Address]
	freed    freedTally
}

// remember returns the one vault with that id, whose identity may be an earlier one.
func (s *Server) remember(id common.Hash, who identity) *vault {
	known, _ := s.vaults.LoadOrStore(id, &vault{id: id, identity: who, turn: make(chan struct{}, 1)})
	return known.(*vault)
}

// storedVault finds a vault without asking the chain.
func (s *Server) storedVault(ctx context.Context, id common.Hash) (*vault, error) {
	if known, ok := s.vaults.Load(id); ok {
		return known.(*vault), nil
	}
	var who identity
	if _, err := loadRecord(ctx, s.store, termsKey(id), &who); err != nil {
		return nil, err
	}
	return s.remember(id, who), nil
}

// findVault also knows the vaults that the store has lost.
func (s *Server) findVault(ctx context.Context, id common.Hash) (*vault, error) {
	v, err := s.storedVault(ctx, id)
	if !errors.Is(err, blob.ErrNotFound) {
		return v, err
	}
	who, err := s.chain.identity(ctx, id)
	if errors.Is(err, errNotOurs) {
		return nil, api.Errorf(api.CodeUnregistered, "it knows no vault %s", id)
	} else if err != nil {
		return nil, err
	}
	return s.remember(id, who), nil
}

// exclusively runs work while no other, in any process, changes the vault's ledger or deletes its data.
func (s *Server) exclusively(ctx context.Context, v *vault, work func(context.Context) error) error {
	select {
	case v.turn <- struct{}{}:
		defer func() { <-v.turn }()
	case <-ctx.Done():
		return ctx.Err()
	}
	ctx, release, err := s.leases.Acquire(ctx, v.leaseKey())
	if err != nil {
		return err
	}
	defer release()
	return work(ctx)
}

var errNoParams = api.Errorf(api.CodeUnregistered, "it no longer has the vault's params: unless the vault is closed, run holdfast repair")

// prover loads the vault's params, which were validated before they were stored.
func (s *Server) prover(ctx context.Context, v *vault) (*audit.Prover, error) {
	if prover, ok := s.provers.Get(v.id); ok {
		return prover, nil
	}
	params, err := s.params(ctx, v)
	if err != nil {
		return nil, err
	}
	prover, err := audit.NewProver(v.Scheme, v.id, v.Key, params)
	if err != nil {
		return nil, fmt.Errorf("read %s: %w", v.paramsKey(), err)
	}
	return s.provers.Add(v.id, prover, len(params)+cacheOverhead), nil
}

func (s *Server) params(ctx context.Context, v *vault) (params []byte, err error) {
	if _, err = loadRecord(ctx, s.store, v.paramsKey(), &params); errors.Is(err, blob.ErrNotFound) {
		return nil, errNoParams
	}
	return params, err
}

// checker is prover for a request that adds to the vault, which a cached copy must not
// let through when the store has lost the params.
func (s *Server) checker(ctx context.Context, v *vault) (*audit.Prover, error) {
	if _, err := s.store.Stat(ctx, v.paramsKey()); errors.Is(err, blob.ErrNotFound) {
		return nil, errNoParams
	} else if err != nil {
		return nil, err
	}
	return s.prover(ctx, v)
}
