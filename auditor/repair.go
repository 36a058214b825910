package auditor

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/journal"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/internal/rounds"
	"github.com/holdfast-audit/holdfast/storage"
)

func (a *Auditor) wantsRepair(v *watched) bool {
	if a.config.Repair == nil && !a.config.Mend || !v.mayRepair || v.inFullCheck() {
		return false
	}
	found := slices.ContainsFunc(a.inspected[v.id], func(r health.Reason) bool { return r.State == health.Failed })
	return found || v.departure != nil || v.history.log.Loss.Round != 0
}

// monitorPending holds a repair back until the monitor has recorded the damage.
func (a *Auditor) monitorPending(v *watched) bool {
	return a.journal != nil && v.provider != nil && v.monitoring.failures == 0 && (v.monitoring.running || v.monitoring.wanted)
}

// repair returns an error only for an outage. Any other failure waits for the next scheduled round.
func (a *Auditor) repair(ctx context.Context, v *watched) (err error) {
	v.log.Info().Msg("repairing the vault")
	a.mu.Lock()
	before := v.history.log.Proof.Round
	a.mu.Unlock()
	if a.config.Repair != nil {
		a.ownerTurn.Lock()
		err = a.config.Repair(ctx, v.id)
		a.ownerTurn.Unlock()
	} else {
		err = a.mend(ctx, v)
	}
	_ = a.read(ctx, v) // A failure marks the vault as unread, which holds back its next round.
	a.change(func() {
		v.monitoring.wanted, v.mayRepair = true, isOutage(err)
		// The least interval between rounds may have kept the repair from recording its full check.
		if errors.Is(err, anchor.ErrTooSoon) && !errors.Is(err, fault.ErrIntegrity) {
			err = nil
		}
		if proved := v.history.log.Proof.Round != before; err == nil && (proved || v.provider == nil || v.verifier == nil) {
			v.due = time.Now()
		} else if err == nil {
			v.checking.wanted = true
		}
		a.inspecting.wanted = true
	})
	switch {
	case isOutage(err), ctx.Err() != nil:
		return err
	case err != nil:
		a.metrics.repairs.WithLabelValues(repairFailed).Inc()
		v.log.Error().Err(err).Msg("the repair failed")
	default:
		a.metrics.repairs.WithLabelValues(repairMended).Inc()
	}
	return nil
}

// mend restores from the journal what the provider can't prove, and runs a round over that.
func (a *Auditor) mend(ctx context.Context, v *watched) error {
	a.mu.Lock()
	target, state := v.target(), v.chain.Latest
	a.mu.Unlock()
	if target.Provider == nil || target.Verifier == nil {
		return fmt.Errorf("the vault's grant is missing: %w", audit.ErrNoAuditKey)
	}
	copies, provider := a.journal.Vault(v.id), v.provider.Vault(v.id)
	manifest, err := copies.Manifest(storage.Hash(state.PackRoot))
	if errors.Is(err, journal.ErrAbsent) {
		return fault.Integrityf("update %d was lost before it was journaled; the vault's owner has other sources: %w", state.Seq, err)
	} else if err != nil {
		return err
	}
	mended, lost, err := copies.Mend(ctx, provider, target.Verifier, manifest)
	if err != nil {
		return err
	}
	v.log.Info().Int("repaired_blocks", blocksIn(mended)).Int("lost_blocks", blocksIn(lost)).Msg("mended from the journal")
	for _, damage := range lost {
		v.log.Error().Stringer("pack", damage.Leaf.Root).Uints32("blocks", damage.Blocks).Msg("the journal can't mend this pack")
		err = fault.Integrityf("%s could not be mended; the vault's owner has other sources", display.Count(blocksIn(lost), "block"))
	}
	if len(mended) == 0 {
		return err
	}
	result := a.runner.Run(ctx, rounds.Request{Target: target, Exhaustive: true, Scope: locate.Scope(manifest, mended), State: state.State()})
	if errors.Is(result.Err, anchor.ErrTooSoon) || errors.Is(result.Err, anchor.ErrStale) {
		v.log.Warn().Err(result.Err).Msg("no round over the mended blocks; the full check stands in for it")
		return err
	}
	if result.Err == nil {
		a.report(v, result)
	}
	return cmp.Or(err, result.Verdict())
}

func blocksIn(damage []locate.Damage) (blocks int) {
	for _, d := range damage {
		blocks += len(d.Blocks)
	}
	return blocks
}
