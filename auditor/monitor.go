package auditor

import (
	"context"
	"errors"
	"slices"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/journal"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/storage"
)

// monitor journals a vault's updates, and compares the provider's state with the chain's.
func (a *Auditor) monitor(ctx context.Context, v *watched) error {
	select {
	case a.journalSlots <- struct{}{}:
		defer func() { <-a.journalSlots }()
	case <-ctx.Done():
		return ctx.Err()
	}
	a.mu.Lock()
	verifier, suspects, searched, loss := v.verifier, v.damaged, v.searched, v.history.log.Loss
	a.mu.Unlock()
	if verifier == nil {
		return audit.ErrNoAuditKey
	}
	report, err := a.journal.Sync(ctx, a.config.Chain, v.provider, v.id)
	if err != nil || report.Update.Seq == 0 {
		return err
	}
	// A search of every pack is costly, so a run of failed rounds gets one.
	var failed anchor.Record
	if loss.Round == 0 {
		searched = 0
	} else if searched == 0 {
		failed, searched, suspects = loss, loss.Round, report.Manifest
	}
	found, damaged, err := examine(ctx, v.provider.Vault(v.id), verifier, report, suspects)
	if err != nil {
		return err
	}
	if found.departs() || failed.Round != 0 {
		// The provider may rightly drop a state that the owner has just replaced; its update brings another visit.
		if status, err := a.config.Chain.Status(ctx, v.id); err != nil || status.State != report.Update.State() {
			return err
		}
		if err := a.explain(ctx, v, &found, failed); err != nil {
			return err
		}
	}
	a.publish(v, found, failed.Round != 0, func() { v.damaged, v.searched = damaged, searched })
	return nil
}

// examine proves the suspects, and the packs that the provider admits are gone, and lists those that fail.
func examine(ctx context.Context, provider api.Vault, verifier *audit.Verifier, report journal.Report, suspects []storage.Leaf) (Departure, []storage.Leaf, error) {
	found := Departure{Type: "departure", Vault: report.Update.Vault, Seq: report.Update.Seq}
	_, err := provider.Manifest(ctx, storage.Hash(report.Update.PackRoot))
	if found.ManifestLost = locate.Blames(err); err != nil && !found.ManifestLost {
		return found, nil, err
	}
	held, err := provider.Holds(ctx, report.Manifest)
	if err != nil && !locate.Blames(err) {
		return found, nil, err
	}
	doubted := map[storage.Leaf]bool{}
	for _, leaf := range slices.Concat(suspects, report.Lacking) {
		doubted[leaf] = true
	}
	var packs []storage.Leaf
	for i, leaf := range report.Manifest {
		if held == nil || !held[i] || doubted[leaf] {
			packs = append(packs, leaf)
		}
	}
	damage, err := locate.Search(ctx, provider, verifier, packs)
	var damaged []storage.Leaf
	for _, d := range damage {
		damaged, found.Blocks = append(damaged, d.Leaf), found.Blocks+len(d.Blocks)
	}
	found.Packs, found.Unjournaled = len(damaged), len(report.Lacking)
	return found, damaged, err
}

// publish stores a finding, and reports it if it is news.
func (a *Auditor) publish(v *watched, found Departure, afterFailure bool, store func()) {
	var news bool
	a.change(func() {
		store()
		old := v.departure
		if v.departure = nil; found.departs() {
			v.departure = &found
		}
		news = afterFailure || found.departs() && (old == nil || old.Text != found.Text)
		if found.departs() && old == nil {
			v.alerted.troubleAt(v.history.lastVerdict(0).Round)
			text := "Vault " + v.id.Hex() + ": " + found.Text
			a.raise(alert{Event: string(health.CodeDeparted), Vault: v.id, Departure: &found, Text: text}, int64(found.LastGoodRound))
		}
	})
	if !news {
		return
	}
	if a.config.OnDeparture != nil {
		a.config.OnDeparture(found)
		return
	}
	v.log.Error().Uint32("last_good_round", found.LastGoodRound).Uint32("first_bad_round", found.FirstBadRound).
		Bool("explained", found.Explained).Msg(found.Text)
}

// isOutage reports an error that waiting may mend.
func isOutage(err error) bool {
	return errors.Is(err, api.ErrUnreachable) || errors.Is(err, anchor.ErrUnreachable)
}
