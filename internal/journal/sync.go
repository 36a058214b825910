package journal

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/lock"
	"github.com/holdfast-audit/holdfast/storage"
)

// Report says how the journal and the provider stand against one anchored state.
type Report struct {
	Update anchor.Update
	// Manifest is nil if neither the journal nor the provider has it.
	Manifest storage.Manifest
	// Lacking are the packs that the journal could not copy, because the provider has them wrong or not at all.
	Lacking []storage.Leaf
}

// Sync brings a vault's journal up to the chain. It keeps every state that a reorg could bring
// back or that the lock holds, and lets go of the rest. Only the journal's creator may call it, and one at a time for a vault.
func (j *Journal) Sync(ctx context.Context, chain *anchor.Client, client *api.Client, id common.Hash) (Report, error) {
	v := j.Vault(id)
	// Read first: what is final before the updates are read is final in what is read.
	final, err := chain.Final(ctx)
	if err != nil {
		return Report{}, err
	}
	vault, err := chain.Vault(ctx, id)
	if err != nil {
		return Report{}, err
	}
	updates, live, err := v.recentUpdates(ctx, chain, id, final.Number)
	if err != nil || len(updates) == 0 {
		return Report{}, err
	}
	c := &copier{Vault: v, provider: client.Vault(id), terms: vault.Terms}
	report := Report{Update: updates[0]}
	// The present state comes first. After downtime the provider may rightly have dropped the others.
	for i, update := range updates[:live] {
		manifest, lacking, err := c.copyState(ctx, storage.Hash(update.PackRoot))
		if err != nil {
			return Report{}, fmt.Errorf("journal update %d: %w", update.Seq, err)
		}
		if i == 0 {
			report.Manifest, report.Lacking = manifest, lacking
		}
	}
	kept, err := v.loadRetention()
	if err != nil {
		return Report{}, err
	} else if slices.Contains(kept.Origins, chain.Domain().Contract) {
		return report, nil
	}
	now, roots := lock.At(vault.Now, time.Now()), rootsOf(updates[:live])
	lockKnown := kept.learn(ctx, chain, c.provider, vault, now)
	if err := v.holdDropped(kept, roots, report.Manifest, audit.Scheme(vault.Terms.Scheme).TagSize() > 0, now); err != nil {
		return Report{}, err
	}
	if err := errors.Join(v.record(updates), v.saveRetention(kept)); err != nil {
		return Report{}, err
	}
	// Old packs may be all that is left of data that the present state lacks. And a chain that is
	// behind the journal was rolled back: the owner is about to anchor the newer states again.
	whole := len(report.Lacking) == 0 && report.Manifest.Blocks() == updates[0].Blocks
	if behind := v.command(updates[0].Seq+1).Command.Seq != 0; behind || !whole || !lockKnown {
		return report, nil
	}
	if err := errors.Join(v.letGo(roots, kept.Held(now)), v.forgetCommands(updates[live-1:])); err != nil {
		return report, err
	}
	kept.Holds, _ = kept.Split(now)
	kept.Settle(now)
	return report, v.saveRetention(kept)
}

func rootsOf(updates []anchor.Update) (roots []storage.Hash) {
	for _, update := range updates {
		roots = append(roots, storage.Hash(update.PackRoot))
	}
	return roots
}

// recentUpdates lists, newest first, the updates that the journal lacks or must still hold.
// The first live of them are the newest final one and those after it.
func (v Vault) recentUpdates(ctx context.Context, chain *anchor.Client, id common.Hash, final uint64) (updates []anchor.Update, live int, err error) {
	for update, err := range chain.Updates(ctx, id) {
		if errors.Is(err, anchor.ErrPruned) && len(updates) > 0 && updates[len(updates)-1].Block <= final {
			break
		} else if err != nil {
			return nil, 0, err
		}
		if len(updates) == 0 || updates[len(updates)-1].Block > final {
			live++
		}
		updates = append(updates, update)
		if update.Block <= final && (update.Kind == anchor.KindPrune || len(updates) >= keptCommands || v.has(update)) {
			break
		}
	}
	return updates, live, nil
}

// letGo removes what no live or held state needs.
func (v Vault) letGo(live, held []storage.Hash) error {
	needed := map[string]bool{}
	for _, root := range slices.Concat(live, held) {
		manifest, err := v.Manifest(root)
		if err != nil && !errors.Is(err, ErrAbsent) {
			return err
		} else if err != nil && slices.Contains(held, root) {
			return nil // Any pack may be one of its own, until its hold ends.
		}
		needed[root.String()] = true
		for _, leaf := range manifest {
			needed[leaf.Root.String()], needed[tagsName(leaf)] = true, true
		}
	}
	for _, dir := range []string{manifestsDir, tagsDir, packsDir} {
		if err := v.sweep(dir, func(name string) bool { return needed[name] }); err != nil {
			return err
		}
	}
	return nil
}

// forgetCommands removes the commands from before the last prune among the final updates, which come newest first.
func (v Vault) forgetCommands(settled []anchor.Update) error {
	oldest := settled[0].Seq - min(settled[0].Seq, keptCommands)
	if i := slices.IndexFunc(settled, func(u anchor.Update) bool { return u.Kind == anchor.KindPrune }); i >= 0 {
		oldest = settled[i].Seq
	}
	return v.sweep(commandsDir, func(name string) bool { return name >= commandName(oldest) })
}

// sweep removes a folder's files but those to keep.
func (v Vault) sweep(dir string, keep func(name string) bool) error {
	names, err := list(v.path(dir))
	for _, name := range slices.Backward(names) {
		if err == nil && !keep(name) {
			err = durable.Remove(v.path(dir, name))
		}
	}
	return err
}
