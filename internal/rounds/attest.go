package rounds

import (
	"context"
	"encoding/binary"
	"errors"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/internal/retry"
	"github.com/holdfast-audit/holdfast/storage"
)

const (
	// These start the input of an evidence hash, and name its format.
	spotEvidence  = "holdfast spot evidence 1"
	proofEvidence = "holdfast proof evidence 1"

	// maxAttestations bounds how often a round is judged because a reorg changed its seed.
	maxAttestations = 3
)

// providerRetry paces the requests to a provider that does not answer.
var providerRetry = retry.Policy{First: 100 * time.Millisecond, Longest: 15 * time.Second}

var errWrongExtents = fault.Integrityf("the provider countersigned tag ids that are not those of the anchored packs")

// attest judges a round off chain and records the verdict. It leaves the result's Record empty.
func (r *Runner) attest(ctx context.Context, request Request, round anchor.Round) Result {
	for attempt := 1; ; attempt++ {
		now, err := r.chain.Now(ctx)
		if err != nil || now.After(round.Deadline) {
			return Result{Err: err} // The provider was never asked, so the round becomes void.
		}
		check, err := r.newOffChainCheck(ctx, request, round)
		if err != nil {
			return Result{Err: err}
		}
		// An opener that is late must not use up the provider's time.
		window := round.Deadline.Sub(round.Opened.Time)
		outcome, cause := check.judge(ctx, max(round.Deadline.Sub(now), window/2))
		if outcome == anchor.Open {
			return Result{Err: cause}
		}
		if outcome == anchor.Missed {
			// The provider's time ran out by this machine's clock, which may be ahead of the chain's.
			if err := r.chain.WaitUntil(ctx, round.Deadline); err != nil {
				return Result{Cause: cause, Err: err}
			}
		}
		evidence := crypto.Keccak256Hash(check.evidence)
		if request.full != nil {
			evidence = round.FullCheckEvidence(request.full.since)
		}
		_, err = r.chain.Attest(ctx, round, outcome, evidence)
		if errors.Is(err, anchor.ErrReorged) && attempt < maxAttestations {
			// In another chain block the same opening has another seed.
			moved, _, readErr := r.chain.Round(ctx, round.Vault, round.Number)
			if readErr == nil && moved.Opened.Tx == round.Opened.Tx {
				round = moved
				continue
			}
		}
		if errors.Is(err, anchor.ErrRoundEnded) || errors.Is(err, anchor.ErrTooLate) {
			err = nil
		}
		return Result{Cause: cause, Err: err}
	}
}

// offChainCheck is the off-chain half of an attested round.
type offChainCheck struct {
	round     anchor.Round
	packRoot  storage.Hash
	scope     audit.Scope
	challenge *audit.Challenge
	provider  api.Vault
	verifier  *audit.Verifier
	index     *index
	ask       func(context.Context) error
	evidence  []byte
}

func (r *Runner) newOffChainCheck(ctx context.Context, request Request, round anchor.Round) (*offChainCheck, error) {
	if request.full != nil {
		return &offChainCheck{ask: request.full.verdict}, nil
	}
	update, err := r.chain.UpdateAt(ctx, round.Vault, round.Seq)
	if err != nil {
		return nil, err
	}
	if update.State() != round.State {
		return nil, anchor.ErrReorged
	}
	e := &offChainCheck{round: round, packRoot: storage.Hash(update.PackRoot), provider: request.Provider.Vault(round.Vault)}
	if e.scope, err = audit.ParseScope(round.Scope); err != nil {
		return nil, err
	}
	if e.ask = e.checkBlocks; !request.Spot {
		known, _ := r.indexes.LoadOrStore(round.Vault, new(index))
		e.ask, e.verifier, e.index = e.checkProof, request.Verifier, known.(*index)
	}
	e.challenge, err = round.Challenge()
	return e, err
}

// judge asks the provider until it answers or its time is up. Open means that the fault is the opener's.
func (e *offChainCheck) judge(parent context.Context, allowed time.Duration) (anchor.Outcome, error) {
	ctx, cancel := context.WithTimeout(parent, allowed)
	defer cancel()
	cause := errors.New("the provider did not answer before the deadline")
	for backoff := providerRetry.Start(); ; {
		switch err := e.ask(ctx); {
		case err == nil:
			return anchor.Passed, nil
		case locate.Blames(err):
			return anchor.Failed, err
		case isProviderError(err):
			cause = err
		case ctx.Err() == nil:
			return anchor.Open, err
		}
		if backoff.Wait(ctx) != nil {
			if parent.Err() != nil {
				return anchor.Open, parent.Err()
			}
			return anchor.Missed, cause
		}
	}
}

// checkBlocks is the spot check: each sampled block must lead to the anchored root.
func (e *offChainCheck) checkBlocks(ctx context.Context) error {
	e.evidence = append([]byte(spotEvidence), e.round.Seed[:]...)
	return e.provider.Witnesses(ctx, e.packRoot, e.challenge.Positions(), func(position uint64, witness storage.Witness) error {
		hash := storage.HashBlock(witness.Block)
		e.evidence = append(binary.BigEndian.AppendUint64(e.evidence, position), hash[:]...)
		if len(witness.Block) == 0 {
			return fault.Integrityf("the provider has lost the block at position %d", position)
		}
		if err := witness.Verify(e.packRoot, position); err != nil {
			return fault.Integrityf("%w", err)
		}
		return nil
	})
}

func (e *offChainCheck) checkProof(ctx context.Context) error {
	e.evidence = append([]byte(proofEvidence), e.round.Seed[:]...)
	proof, err := e.provider.Prove(ctx, e.packRoot, e.round.Seed, e.round.Samples, e.scope)
	if err != nil {
		return err
	}
	e.evidence = append(e.evidence, proof...)
	e.index.Lock()
	defer e.index.Unlock()
	if e.index.root != e.packRoot {
		list, err := e.provider.List(ctx, e.packRoot)
		if err != nil {
			return err
		} else if list.IsPaged() { // Its top has the extents, so no page need be fetched.
			return e.verify(list.Extents().Hash(), list.Extents(), proof)
		}
		manifest, _ := list.All(ctx) // A flat list is in memory.
		if err := e.index.update(manifest); err != nil {
			return err
		}
	}
	return e.verify(e.index.extentsHash, e.index.table, proof)
}

func (e *offChainCheck) verify(extentsHash common.Hash, ids audit.Index, proof []byte) error {
	if extentsHash != e.round.ExtentsHash || ids.Blocks() != e.round.Blocks {
		return errWrongExtents
	}
	return e.verifier.Verify(e.challenge, ids, proof)
}
