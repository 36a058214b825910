package auditor

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/fault"
)

const (
	probeEvery   = 2 * time.Second
	probeTimeout = 10 * time.Second
	// stalledAfter is the age of a real chain's head at which the node is taken to have lost the chain.
	stalledAfter = 30 * time.Minute
)

// read brings what is known of a vault up to the chain.
func (a *Auditor) read(ctx context.Context, v *watched) error {
	v.readTurn.Lock()
	defer v.readTurn.Unlock()
	a.mu.Lock()
	past, verifier := v.history, v.verifier
	if v.reload {
		past, verifier, v.reload = history{}, nil, false
	}
	a.mu.Unlock()

	vault, err := a.config.Chain.Vault(ctx, v.id)
	if err == nil && verifier == nil {
		verifier, err = newVerifier(vault, v.auditKey)
	}
	if err == nil {
		past, err = past.extend(ctx, a.config.Chain, v.id)
	}
	a.change(func() {
		if v.unread = err != nil; v.unread {
			v.reload = true
			return
		}
		first := !v.known()
		news := vault.State != v.chain.State || past.lastVerdict().Round != v.history.lastVerdict().Round
		v.chain, v.verifier, v.history, v.readAt = vault, verifier, past, time.Now()
		v.standing, v.covered = past.standing(), past.lastCovered()
		a.alertRounds(v, first)
		v.monitoring.wanted = v.monitoring.wanted || news
		v.orphans = v.orphans && (len(vault.Open) > 0 || v.auditing.running)
		if first {
			a.makeUp(v)
		}
	})
	return err
}

// newVerifier returns nil for an algebraic vault without its audit key.
func newVerifier(vault anchor.Vault, auditKey []byte) (*audit.Verifier, error) {
	verifier, err := audit.NewVerifier(audit.Scheme(vault.Terms.Scheme), vault.ID, vault.Terms.Key, auditKey)
	if err != nil && !errors.Is(err, audit.ErrNoAuditKey) {
		return nil, fault.Usagef("vault %s: %w", vault.ID, err)
	}
	return verifier, nil
}

// makeUp owes one round if the schedule has fired since the chain last saw the vault audited.
// The chain is the only memory, so a restart or a new machine neither loses nor doubles a round.
func (a *Auditor) makeUp(v *watched) {
	now, since := time.Now(), v.covered
	if len(v.chain.Open) > 0 {
		since = v.chain.LastOpened
	}
	if v.due = a.schedule.Next(since); v.auditable(now) && !v.due.After(v.clock(now)) {
		v.log.Info().Time("was_due", v.due).Msg("making up a round")
		v.due = now
	}
}

// probe keeps track of whether the chain can be seen.
func (a *Auditor) probe(ctx context.Context) {
	for {
		select {
		case <-ctx.Done():
			return
		case <-time.After(probeEvery):
		}
		a.look(ctx)
	}
}

func (a *Auditor) look(ctx context.Context) {
	head, err := a.checkChain(ctx)
	if ctx.Err() != nil {
		return
	}
	a.change(func() {
		if err != nil && a.reachable {
			a.config.Log.Error().Err(err).Msg("cannot see the chain")
		} else if err == nil && !a.reachable {
			a.config.Log.Info().Msg("the chain is back")
			for _, v := range a.vaults {
				v.reading.notBefore, v.auditing.notBefore, v.monitoring.notBefore = time.Time{}, time.Time{}, time.Time{}
			}
		}
		if a.reachable = err == nil; !a.reachable {
			return
		}
		a.readAt = time.Now()
		// The follower reports no loss of chain blocks that came and went between two of its looks.
		for _, v := range a.vaults {
			v.reading.wanted = v.reading.wanted || lastBlock(v.history.latest()) > head.Number
		}
	})
}

func (a *Auditor) checkChain(ctx context.Context) (anchor.Head, error) {
	ctx, cancel := context.WithTimeout(ctx, probeTimeout)
	defer cancel()
	head, err := a.config.Chain.Head(ctx)
	if age := time.Since(head.Time); err == nil && age > stalledAfter && !a.config.Chain.Dev() {
		return head, fmt.Errorf("the node's newest chain block is %s old", age.Round(time.Minute))
	}
	return head, err
}
