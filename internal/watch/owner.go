package watch

import (
	"cmp"
	"context"
	"crypto/ecdsa"
	"errors"
	"path/filepath"
	"slices"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/auditor"
	"github.com/holdfast-audit/holdfast/inplace"
	"github.com/holdfast-audit/holdfast/internal/checkup"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/vault"
)

// Owner is what an owner's home adds to its auditor.
type Owner struct {
	Vault *vault.Vault
	// Paths are stored on the put schedule, and are a source for repairs.
	Paths      []string
	PutOptions vault.PutOptions
	// JustStored says that the caller has stored the paths, or scanned the source, a moment ago.
	JustStored bool
	// OnPut is told each put's result, and returns the error that counts.
	OnPut func(vault.Result, error) error
	// Retention is applied on the prune schedule, if there is one, and OnPrune is told each result.
	Retention vault.Retention
	OnPrune   func(vault.Pruned)
	// InPlace is set for an in-place vault. It has no paths, and is scanned on the put schedule if Scan is set.
	InPlace *inplace.Vault
	Scan    func(context.Context) error
	// Repair is called for a damaged replica, if the auditor is to mend.
	Repair func(context.Context, vault.RepairOptions) error
}

// AddOwner has the auditor watch the owner's replicas, those added later included, from the account of the owner or writer.
func (s *Setup) AddOwner(ctx context.Context, key *ecdsa.PrivateKey, o Owner) error {
	s.Chain, s.Key = o.Vault.Chain(), key
	replicas, err := o.Vault.Replicas(ctx)
	if err != nil {
		return err
	}
	s.Vaults = slices.DeleteFunc(s.Vaults, func(named auditor.Vault) bool { return isReplica(replicas, named.ID) })
	for _, named := range s.Vaults {
		s.Foreign = append(s.Foreign, named.ID)
	}
	s.Vaults = append(s.Vaults, toWatch(replicas)...)
	s.names.addReplicas(replicas)
	s.Discover = func(ctx context.Context) ([]auditor.Vault, error) {
		replicas, err := o.Vault.Replicas(ctx)
		s.names.addReplicas(replicas)
		return toWatch(replicas), err
	}
	s.Inspect = (&checkup.Inspector{Vault: o.Vault, Home: s.Home}).Inspect
	s.plan.Samples, s.plan.Full = s.Samples, s.FullSchedule != ""
	if len(o.Paths) > 0 {
		s.planPuts(ctx, o)
		s.Put, s.LastPut = func(ctx context.Context) error { return s.put(ctx, o) }, s.plan.Stored
		s.recallPartialPut()
	}
	if s.PruneSchedule != "" {
		s.planPrunes()
		s.Prune, s.LastPrune = func(ctx context.Context) error { return s.prune(ctx, o) }, s.plan.Pruned
	}
	if o.InPlace != nil {
		s.Hold = o.InPlace.HoldSource
	}
	if o.Scan != nil {
		s.planScans(o)
		s.Put, s.Scans, s.LastPut = func(ctx context.Context) error { return s.scan(ctx, o) }, true, s.plan.Stored
	}
	if s.Mend {
		s.Repair = func(ctx context.Context, id [32]byte) error {
			if replicas, err := o.Vault.Replicas(ctx); err != nil {
				return err
			} else if !isReplica(replicas, id) {
				return errors.New("only its own owner's home can repair this vault")
			}
			return o.Repair(ctx, vault.RepairOptions{Journal: s.Journal, From: o.Paths})
		}
	}
	return nil
}

// planPuts keeps how the last auditor's puts went, if they were of the same paths.
func (s *Setup) planPuts(ctx context.Context, o Owner) {
	plan := &s.plan
	plan.PutSchedule = cmp.Or(s.PutSchedule, s.Schedule)
	for _, path := range o.Paths {
		absolute, _ := filepath.Abs(path) // Without a working folder, the put itself fails.
		plan.Paths = append(plan.Paths, absolute)
	}
	if before, err := checkup.ReadPlan(s.Home); err == nil && slices.Equal(before.Paths, plan.Paths) {
		plan.Puts, plan.Stored = before.Puts, before.Stored
	} else if status, err := o.Vault.Status(ctx); err == nil && status.Latest.Number > 0 {
		// A dev chain's clock may be far ahead, and so may a writer's. The earlier time skips no put.
		plan.Stored = status.Replicas[0].Latest.Time
		if written := status.Latest.Time; !written.IsZero() && (plan.Stored.IsZero() || written.Before(plan.Stored)) {
			plan.Stored = written
		}
	}
	if o.JustStored || plan.Stored.IsZero() {
		plan.Stored = time.Now()
		plan.Puts.End(plan.Stored, nil)
	}
	plan.Puts.Ended = cmp.Or(plan.Puts.Ended, plan.Stored)
}

// recallPartialPut keeps that reason standing until the next put has ended. A new auditor
// knows nothing of the last one's puts, and its heartbeat would say that all is well.
func (s *Setup) recallPartialPut() {
	if s.plan.Puts.PartialSince.IsZero() {
		return
	}
	var superseded atomic.Bool
	reason, put, inspect := s.plan.Puts.Partial(), s.Put, s.Inspect
	s.Put = func(ctx context.Context) error {
		defer superseded.Store(true)
		return put(ctx)
	}
	s.Inspect = func(ctx context.Context) (map[common.Hash][]health.Reason, error) {
		found, err := inspect(ctx)
		if err == nil && !superseded.Load() {
			found[common.Hash{}] = append(found[common.Hash{}], reason)
		}
		return found, err
	}
}

// put stores the paths, and notes in the plan how that went.
func (s *Setup) put(ctx context.Context, o Owner) error {
	end := s.begin(ctx, &s.plan.Puts)
	result, err := o.Vault.Put(ctx, o.Paths, o.PutOptions)
	end(err, func(now time.Time) {
		if s.plan.Puts.End(now, err); err == nil || errors.Is(err, vault.ErrPartial) {
			s.plan.Stored = s.plan.Puts.Ended
		}
	})
	return o.OnPut(result, err)
}

// planScans goes by the home's last scan, whoever ran it. Before the first it goes by when one was first scheduled,
// or a machine that is off whenever a scan is due would never make one up.
func (s *Setup) planScans(o Owner) {
	plan := &s.plan
	plan.PutSchedule, plan.Stored = cmp.Or(s.PutSchedule, s.Schedule), time.Now()
	if !o.JustStored {
		if before, err := checkup.ReadPlan(s.Home); err == nil && before.Puts.Scans {
			plan.Stored = cmp.Or(before.Stored, plan.Stored)
		}
		last, _ := health.ScanNoteIn(s.Home, o.Vault.ID()).Read() // A note that can't be read is among the vault's reasons.
		plan.Stored = cmp.Or(last.Ended, plan.Stored)
	}
	plan.Puts = health.Puts{Scans: true, Ended: plan.Stored}
}

// scan notes in the plan only that it ran. What it found is in the vault's own note, which the inspector reads.
func (s *Setup) scan(ctx context.Context, o Owner) error {
	end := s.begin(ctx, &s.plan.Puts)
	err := o.Scan(ctx)
	end(err, func(now time.Time) { s.plan.Puts.End(now, nil) })
	return err
}

// begin notes in the plan that a put, scan or prune is running. The function that it returns saves the plan again,
// after settle has put the outcome there. A job that was stopped has no outcome, and is still owed.
func (s *Setup) begin(ctx context.Context, job *health.Puts) (end func(err error, settle func(now time.Time))) {
	job.Started = time.Now()
	savePlan(s.plan, s.Home, s.Log)
	return func(err error, settle func(time.Time)) {
		if ctx.Err() != nil && err != nil {
			job.Started = time.Time{}
		} else {
			settle(time.Now())
		}
		savePlan(s.plan, s.Home, s.Log)
	}
}

func isReplica(replicas []vault.Replica, id common.Hash) bool {
	return slices.ContainsFunc(replicas, func(r vault.Replica) bool { return r.ID == id })
}

func toWatch(replicas []vault.Replica) (vaults []auditor.Vault) {
	for _, r := range replicas {
		if r.Active {
			vaults = append(vaults, auditor.Vault{ID: r.ID, Provider: r.ProviderURL, AuditKey: r.AuditKey})
		}
	}
	return vaults
}
