package replica

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/fault"
)

// IsWriter reports whether the keys are a writer's.
func (o *Owner) IsWriter() bool { return o.Chain.Address() != o.account }

// RequireOwner refuses a writer what the words name.
func (o *Owner) RequireOwner(action string) error {
	if !o.IsWriter() {
		return nil
	}
	return notAllowed{fmt.Errorf("a writer can't %s; %w", action, fault.UseMasterKey)}
}

type notAllowed struct{ error }

func (e notAllowed) Unwrap() []error { return []error{e.error, anchor.ErrNotAllowed} }

// checkMandate tells a writer that no replica would take its update, before anything is read or sent.
func (s *Set) checkMandate(ctx context.Context) (refusal error) {
	for _, r := range s.Active() {
		if refusal = r.CheckMandate(ctx); refusal == nil {
			break
		}
	}
	return refusal
}

// CheckMandate refuses a writer that has expired, or that the replica does not name.
func (r *Replica) CheckMandate(ctx context.Context) error {
	if !r.ByWriter() {
		return nil
	}
	account := r.owner.Chain.Address()
	standing, err := r.owner.Chain.Standing(ctx, r.ID)
	switch writer, named := standing.Writer(account); {
	case err != nil:
		return err
	case !named:
		return notAllowed{fmt.Errorf("writer %s was removed from this vault, or never named; %w", account, fault.AddWriter)}
	case !writer.IsValid(r.OnChain.Now):
		return notAllowed{fmt.Errorf("writer %s expired at %s; %w", account, writer.Until.Format(time.RFC3339), fault.AddWriter)}
	}
	return nil
}

// Open lists the replicas that have not closed. It reads no head, so a thief's update can't make it fail.
func (o *Owner) Open(ctx context.Context) ([]*Replica, error) {
	family, err := o.Family(ctx)
	if err == nil {
		err = checkOpen(family)
	}
	return slices.DeleteFunc(family, func(r *Replica) bool { return r.OnChain.Closed }), err
}

// Writers lists those that any of the replicas names, each once.
func Writers(ctx context.Context, replicas []*Replica) (writers []anchor.Writer, _ error) {
	for _, r := range replicas {
		standing, err := r.owner.Chain.Standing(ctx, r.ID)
		if err != nil {
			return nil, err
		}
		for _, w := range standing.Writers {
			if !slices.ContainsFunc(writers, func(known anchor.Writer) bool { return known.Account == w.Account }) {
				writers = append(writers, w)
			}
		}
	}
	return writers, nil
}

// SetWriter names a writer on each of the replicas. It returns the last transaction, if any was needed.
func SetWriter(ctx context.Context, replicas []*Replica, writer anchor.Writer) (tx common.Hash, _ error) {
	for _, r := range replicas {
		standing, err := r.owner.Chain.Standing(ctx, r.ID)
		if named, _ := standing.Writer(writer.Account); err == nil && named != writer {
			var receipt anchor.Receipt
			receipt, err = r.owner.Chain.SetWriter(ctx, r.ID, writer)
			tx = receipt.Tx
		}
		if err != nil {
			return tx, err
		}
	}
	return tx, nil
}

// RemoveWriter revokes a writer on each of the replicas that names it. A failure at one does not spare the others.
func RemoveWriter(ctx context.Context, replicas []*Replica, account common.Address) (tx common.Hash, failure error) {
	for _, r := range replicas {
		standing, err := r.owner.Chain.Standing(ctx, r.ID)
		if _, named := standing.Writer(account); named {
			var receipt anchor.Receipt
			receipt, err = r.owner.Chain.RemoveWriter(ctx, r.ID, account)
			tx = receipt.Tx
		}
		failure = errors.Join(failure, err)
	}
	return tx, failure
}

// inherit gives a new replica the auditors and writers of another, which may be on another contract.
func (r *Replica) inherit(ctx context.Context, from *Replica) error {
	auditors, err := from.owner.Chain.Auditors(ctx, from.ID)
	for i := 0; err == nil && i < len(auditors); i++ {
		_, err = r.setAuditor(ctx, auditors[i], true)
	}
	if err != nil {
		return err
	}
	writers, err := Writers(ctx, []*Replica{from})
	for i := 0; err == nil && i < len(writers); i++ {
		_, err = SetWriter(ctx, []*Replica{r}, writers[i])
	}
	return err
}
