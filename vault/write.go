package vault

import (
	"context"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/storage"
)

// write builds a change on the present state and anchors it. If another writer
// comes first it builds the change again, on that writer's state.
func (v *Vault) write(ctx context.Context, kind anchor.Kind, build func(*update) error) (result Result, err error) {
	err = v.owner.Write(ctx, func(replicas *replica.Set) (err error) {
		s, err := v.snapshotOf(replicas)
		if err != nil {
			return err
		}
		defer s.packs.NoteDamage(ctx)
		result, err = v.measure(result, func() (replica.Committed, error) { return v.attempt(ctx, s, kind, build) })
		return err
	})
	return result, err
}

// attempt has four stages: check the providers, build the change, write the catalog's log, and commit.
func (v *Vault) attempt(ctx context.Context, s snapshot, kind anchor.Kind, build func(*update) error) (none replica.Committed, _ error) {
	if kind == anchor.KindPut || kind == anchor.KindEdit {
		if err := s.replicas.CheckFitForContent(ctx); err != nil {
			return none, err
		}
	}
	base, err := s.openCatalog(ctx)
	if err != nil {
		return none, err
	}
	packs, err := s.packs.NewWriter(ctx)
	if err != nil {
		return none, err
	}
	defer packs.Close()
	if s.replicas.Lead.MayHaveWriters() && len(s.replicas.All) > 1 {
		if err := packs.Keep(func() ([]storage.PackID, error) { return s.packsNeeded(base.loadPage, base.catalogLog) }); err != nil {
			return none, err
		}
	}
	if kind != anchor.KindRepair {
		if err := packs.CheckProviders(s.headBlob); err != nil {
			return none, err
		}
	}
	u, err := v.newUpdate(kind, base, packs)
	if err != nil {
		return none, err
	}
	defer u.close()
	if err := build(u); err != nil {
		return none, err
	}
	next, err := u.writeLog()
	if err != nil {
		return none, err
	}
	return packs.Commit(next)
}

// measure describes what a change has led to, with its traffic and that of the attempts before it.
func (v *Vault) measure(before Result, change func() (replica.Committed, error)) (Result, error) {
	sentBefore, receivedBefore := v.Traffic()
	c, err := change()
	sent, received := v.Traffic()
	return Result{
		Version: int(c.Version), Root: c.Root, Changed: c.Changed, Tx: c.Receipt.Tx, Gas: c.Receipt.Gas, Time: c.Receipt.Time,
		Uploaded: before.Uploaded + sent - sentBefore, Downloaded: before.Downloaded + received - receivedBefore, Behind: c.Behind,
	}, err
}

// Reanchor anchors again what this home last saw, on a chain that lost it, and uploads nothing.
// If other versions were written since the rollback it refuses, unless force drops those.
func (v *Vault) Reanchor(ctx context.Context, force bool) (Result, error) {
	return v.measure(Result{}, func() (replica.Committed, error) { return v.owner.Reanchor(ctx, force) })
}

// ForgetAnchored makes this home accept the chain as it is after a rollback. The versions that the chain lost are given up.
// It refuses if the chain's state can no longer be read, since what this home remembers is then the only way back to the data.
func (v *Vault) ForgetAnchored(ctx context.Context) error { return v.owner.AcceptRollback(ctx) }
