package auditor

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/health"
)

const (
	probeEvery   = 2 * time.Second
	probeTimeout = 10 * time.Second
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
		past, err = a.catchUp(ctx, vault, past)
	}
	a.change(func() {
		if v.unread = err != nil; v.unread {
			if v.reload = true; v.known() && v.rollback.vanished.IsZero() && isGone(err) {
				v.rollback.vanished = time.Now()
			}
			return
		}
		first := !v.known()
		v.rollback.compare(v.history, &past, vault, a.reorgGrace())
		news := vault.State != v.chain.State || !vault.ClosesAt.Equal(v.chain.ClosesAt) || past.lastVerdict(0).Round != v.history.lastVerdict(0).Round
		a.inspecting.wanted = a.inspecting.wanted || news
		v.chain, v.verifier, v.history, v.readAt = vault, verifier, past, time.Now()
		a.alertRecords(v, first)
		a.alertState(v, v.readAt)
		v.monitoring.wanted = v.monitoring.wanted || news
		v.orphans = v.orphans && (len(vault.Open) > 0 || v.auditing.running)
		if first {
			a.makeUp(v)
			a.scheduleCheck(v)
		}
	})
	return err
}

// catchUp reads only what is new, unless the chain has lost records or the node has withheld some.
func (a *Auditor) catchUp(ctx context.Context, vault anchor.Vault, past history) (history, error) {
	if len(past.records) > 0 && !past.past.Incomplete {
		if extended, continued, err := past.extend(ctx, a.config.Chain, vault); continued || err != nil {
			return extended, err
		}
	}
	return readHistory(ctx, a.config.Chain, vault, a.mayHoldCheck)
}

func isGone(err error) bool {
	return errors.Is(err, anchor.ErrNoContract) || errors.Is(err, anchor.ErrNoVault)
}

// reorgGrace is none on a dev chain, which does not mine again what it lost.
func (a *Auditor) reorgGrace() time.Duration {
	if a.config.Chain.Dev() {
		return 0
	}
	return reorgGrace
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
	now, samples := time.Now(), a.audits.SamplesOf(v.chain)
	since := cmp.Or(v.history.lastVerdict(samples).Time, v.history.log.Covered(samples), now)
	if len(v.chain.Open) > 0 {
		since = v.chain.LastOpened
	}
	if v.due = a.audits.Schedule.Next(since); v.auditable(now) && !v.due.After(v.clock(now)) {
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
				for _, t := range []*task{&v.reading, &v.auditing, &v.monitoring, &v.checking, &a.inspecting} {
					t.notBefore = time.Time{}
				}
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
	if age := time.Since(head.Time); err == nil && age > health.StalledAfter && !a.config.Chain.Dev() {
		return head, fmt.Errorf("the node's newest chain block is %s old", age.Round(time.Minute))
	}
	return head, err
}
