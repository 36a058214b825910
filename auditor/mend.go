package auditor

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/journal"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/internal/mend"
	"github.com/holdfast-audit/holdfast/internal/rounds"
	"github.com/holdfast-audit/holdfast/storage"
)

// mendFromJournal restores from the journal what the provider can't prove, and runs a round over that.
func mendFromJournal(ctx context.Context, v *reader, copies journal.Vault, runner *rounds.Runner, report func(rounds.Result)) error {
	v.mu.Lock()
	target, scheme, state := v.target(), audit.Scheme(v.onChain.Terms.Scheme), v.onChain.Latest
	v.mu.Unlock()
	if target.Provider == nil || target.Verifier == nil {
		return fmt.Errorf("the vault's grant is missing: %w", audit.ErrNoAuditKey)
	}
	list, err := copies.List(storage.Hash(state.PackRoot))
	if errors.Is(err, journal.ErrAbsent) {
		return fault.Integrityf("update %d was lost before it was journaled; the vault's owner has other sources: %w", state.Seq, err)
	} else if err != nil {
		return err
	}
	mended, lost, err := mend.Target{Remote: v.provider.Vault(v.id), Verifier: target.Verifier, Scheme: scheme}.FromJournal(ctx, copies, list)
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
	manifest, _ := list.All(ctx) // A journal's list is in memory.
	result := runner.Run(ctx, rounds.Request{Target: target, Exhaustive: true, Scope: locate.Scope(manifest, mended), State: state.State()})
	if errors.Is(result.Err, anchor.ErrTooSoon) || errors.Is(result.Err, anchor.ErrStale) {
		v.log.Warn().Err(result.Err).Msg("no round over the mended blocks; the full check stands in for it")
		return err
	}
	if result.Err == nil {
		report(result)
	}
	return cmp.Or(err, result.Verdict())
}

func blocksIn(damage []locate.Damage) (blocks int) {
	for _, d := range damage {
		blocks += len(d.Blocks)
	}
	return blocks
}
