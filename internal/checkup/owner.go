package checkup

import (
	"cmp"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/notify"
	"github.com/holdfast-audit/holdfast/vault"
)

// Findings are reasons by replica. Those under the zero id hold for the vault as a whole.
type Findings map[common.Hash][]health.Reason

func (f Findings) add(id common.Hash, reasons ...health.Reason) { f[id] = append(f[id], reasons...) }

func (f Findings) merge(other Findings) {
	for id, reasons := range other {
		f.add(id, reasons...)
	}
}

// ofReplicas finds the replicas that are behind, were found damaged, or have gone.
// logs has the histories that the caller has read already.
func ofReplicas(ctx context.Context, v *vault.Vault, home string, replicas []vault.Replica, logs map[common.Hash]health.Log) (Findings, error) {
	found, chain := Findings{}, v.Chain()
	leaving, err := v.ClosedReplicas(ctx)
	if err != nil {
		return nil, err
	}
	for _, id := range v.UnreadReplicas() {
		found.add(common.Hash{}, UnreadReplica(id))
	}
	var newest time.Time // when the youngest replica that stays was created
	for _, r := range replicas {
		if !r.Active {
			if !r.Closed {
				leaving = append(leaving, r.Vault)
			}
			continue
		}
		if newest = r.Created.Time; !r.Current {
			found.add(r.ID, health.Reasonf(health.CodeReplicaBehind, int64(r.Seq),
				"This replica is behind, at version %d, so later changes have one copy less. Run holdfast repair.", r.Version))
		}
		if r.Rejected != "" {
			found.add(r.ID, rejectedWriter(r))
		}
		found.add(r.ID, ofNotes(home, r.ID, sync.OnceValue(func() health.Log {
			log, known := logs[r.ID]
			if !known {
				log, _ = health.Read(ctx, chain, r.Vault, chain.Address()) // A log that is cut short can only keep a reason standing.
			}
			return log
		}))...)
	}
	for _, r := range leaving {
		notices, err := chain.History(ctx, r.ID, anchor.Query{Types: []anchor.RecordType{anchor.RecordClose}, Last: 1})
		if err != nil && !errors.Is(err, anchor.ErrPruned) {
			return nil, err
		}
		if len(notices) == 0 {
			// The node has dropped the event. The contract's state still says when notice was given, but not by whom.
			notices = make([]anchor.Record, 1)
			notices[0].Time = r.ClosesAt.Add(-r.Terms.Notice)
		}
		if reason, isNews := health.ReplicaGone(r, notices[0], newest); isNews {
			found.add(common.Hash{}, reason)
		}
	}
	return found, nil
}

// ofNotes says what a home has noted of a replica. It asks for the log only if that could end a reason.
func ofNotes(home string, id common.Hash, log func() health.Log) (reasons []health.Reason) {
	if note := health.DamageNoteIn(home, id); !note.Found().IsZero() {
		reasons = note.Reasons(log())
	}
	scan, err := health.ScanNoteIn(home, id).Read()
	if err != nil {
		return append(reasons, unreadable("What the last scan found can't be read. The next scan notes it anew.", err))
	}
	return append(reasons, scan.Reasons(log)...)
}

// ofCatalog lists the suspect puts, large removals and torn files that have not been undone.
func ofCatalog(ctx context.Context, v *vault.Vault) (reasons []health.Reason, err error) {
	reductions, err := v.Reductions(ctx)
	if errors.Is(err, vault.ErrInPlace) {
		return nil, nil
	}
	for _, r := range reductions {
		reason := health.Reasonf(health.CodeSuspectPut, int64(r.Version),
			"Version %d is a suspect put: it lost most of a stored name. Version %d still has it, and prune holds that for 30 days.", r.Version, r.Before)
		if r.Replaced {
			reason.Text = fmt.Sprintf("Version %d is a suspect put: it overwrote a stored name from another path or machine. "+
				"Version %d has what was there, and prune holds that for 30 days.", r.Version, r.Before)
		}
		if r.Torn {
			reason = health.Reasonf(health.CodeTornFile, int64(r.Version),
				"A file has changed during every read since version %d, which has its last whole copy. Store a dump or a snapshot of it.", r.Before)
		}
		if reason.Detail = "The name is " + display.Name(r.Name) + "."; !r.Suspect && !r.Torn {
			// The chain gives this code too, with an update's number as its occasion. A negative one can't be taken for that.
			reason = health.Reasonf(health.CodeRemoval, -int64(r.Version),
				"Version %d removed more than half of the vault. Version %d has it until the next prune.", r.Version, r.Before)
		}
		if !r.Restored {
			reasons = append(reasons, reason)
		}
	}
	return reasons, err
}

// StandingLosses lists the losses that no round has ended. It reads the history only of a replica that may have had one.
func StandingLosses(ctx context.Context, v *vault.Vault, home string) (reasons []health.Reason) {
	replicas, _ := v.Replicas(ctx) // The caller has just used the vault, and status says more.
	for _, r := range replicas {
		if !r.Active {
			continue
		}
		log := sync.OnceValue(func() health.Log {
			log, _ := health.Read(ctx, v.Chain(), r.Vault, v.Chain().Address())
			return log
		})
		if r.Verified.Failed+r.Attested.Failed+r.Posted > 0 {
			if report := health.Assess(r.Vault, log(), r.Now); report.State == health.Failed {
				reasons = append(reasons, report.Reasons[0])
			}
		}
		reasons = append(reasons, slices.DeleteFunc(ofNotes(home, r.ID, log), func(r health.Reason) bool { return r.State != health.Failed })...)
	}
	return reasons
}

// Checkup is how an owner's vault stands.
type Checkup struct {
	// Report has the worst state of the replicas that stay, and all their reasons.
	health.Report
	// Replicas and their Logs are in the order of the status.
	Replicas []health.Report
	Logs     []health.Log
	Defences
}

// Owner judges the vault of a home. Whatever it can't read becomes a reason too.
func Owner(ctx context.Context, v *vault.Vault, status vault.Status, home string) (c Checkup) {
	reports, logs := map[common.Hash]health.Report{}, map[common.Hash]health.Log{}
	for _, r := range status.Replicas {
		reports[r.ID], logs[r.ID] = Chain(ctx, v.Chain(), r.Vault, v.Chain().Address())
	}
	found, err := ofReplicas(ctx, v, home, status.Replicas, logs)
	if err != nil {
		found = Findings{{}: {unreadable("The replicas can't be compared.", err)}}
	}
	if c.Defences, err = ReadDefences(ctx, v); err != nil {
		found.add(common.Hash{}, unreadable("The lock and the writers can't be checked.", err))
	} else {
		found.merge(c.findings(v, status.Replicas[0]))
	}
	found.add(common.Hash{}, catalogReasons(ctx, v, status)...)
	found.add(common.Hash{}, notify.Undelivered(notify.DirIn(home))...)
	plan, err := ReadPlan(home)
	if err != nil {
		found.add(common.Hash{}, unreadable("The schedule can't be checked.", err))
	}
	stopped := fmt.Sprintf("If holdfast watch no longer runs here, start it or delete %s.", display.Name(planPath(home)))
	for _, runs := range []health.Puts{plan.Puts, plan.Prunes} {
		if runs.Schedule != nil {
			found.add(common.Hash{}, detailed(runs.Reasons(time.Now()), stopped)...)
		}
	}
	for _, r := range status.Replicas {
		report := reports[r.ID]
		if plan.audits.Schedule != nil && r.Active {
			known := len(report.Reasons)
			report = plan.audits.Apply(report, r.Vault, logs[r.ID], time.Now())
			detailed(report.Reasons[known:], stopped)
		}
		if r.Unreachable != nil {
			report = report.With(health.Reasonf(health.CodeProviderAway, 0, "The provider does not answer now."))
		}
		report = report.With(found[r.ID]...)
		if c.Replicas, c.Logs = append(c.Replicas, report), append(c.Logs, logs[r.ID]); r.Active {
			c.include(report, r.ID, len(status.Replicas) > 1)
		}
	}
	c.Report = c.With(found[common.Hash{}]...)
	return c
}

func detailed(reasons []health.Reason, detail string) []health.Reason {
	for i := range reasons {
		reasons[i].Detail = detail
	}
	return reasons
}

func catalogReasons(ctx context.Context, v *vault.Vault, status vault.Status) (reasons []health.Reason) {
	err := status.Unreadable
	if err == nil {
		reasons, err = ofCatalog(ctx, v)
	}
	if errors.Is(err, vault.ErrIntegrity) {
		return append(reasons, health.Reasonf(health.CodeDamage, 0, "The catalog is damaged. Run holdfast repair.").AtBest(health.Failed))
	} else if err != nil {
		return append(reasons, health.Reasonf(health.CodeUnreadable, 0, "The catalog can't be read now.").AtBest(health.Unknown))
	}
	return reasons
}

func (c *Checkup) include(report health.Report, id common.Hash, named bool) {
	if c.State != health.Worse(c.State, report.State) {
		c.State, c.Basis = report.State, report.Basis
	}
	for _, reason := range report.Reasons {
		// The owner's account is the same for every replica.
		if shared := reason.Code == health.CodeLowBalance; shared && slices.Contains(c.Reasons, reason) {
			continue
		} else if named && !shared {
			reason.Text = fmt.Sprintf("Replica %.10s: %s", id.Hex(), reason.Text)
		}
		c.Reasons = append(c.Reasons, reason)
	}
}

// Chain judges one replica from the chain alone, as anyone can. A stranger's account is zero.
func Chain(ctx context.Context, chain *anchor.Client, replica anchor.Vault, reader common.Address) (health.Report, health.Log) {
	log, _ := health.Read(ctx, chain, replica, reader) // The log says if it is incomplete.
	report := health.Assess(replica, log, replica.Now)
	if !chain.Dev() {
		report = health.AssessByClock(replica, log, time.Now())
	}
	for _, payer := range log.Payers(replica, cmp.Or(chain.Address(), replica.Owner)) {
		if affordable, err := chain.AffordableGas(ctx, payer.Account); err == nil && !replica.Closed {
			if reason, low := payer.Reason(affordable); low {
				report = report.With(reason)
			}
		}
	}
	return report, log
}

// UnreadReplica is the reason for a vault of the owner's key that the node no longer shows.
func UnreadReplica(id common.Hash) health.Reason {
	reason := health.Reasonf(health.CodeReplicaGone, int64(binary.BigEndian.Uint32(id[:])), "This key has another vault, %.10s, whose terms or "+
		"updates the node has dropped. If it is a replica, it may have newer versions, and is neither updated nor audited.", id.Hex())
	reason.Detail = fmt.Sprintf("Run holdfast status once with --replica-url %.10s=URL, or give it up with holdfast replica remove --force.", id.Hex())
	return reason
}

// SourceAway is the reason for a source that its provider can't show.
func SourceAway(cause error) health.Reason {
	reason := health.Reasonf(health.CodeSourceAway, 0, "The provider can't see the source now, so nothing is known of its objects.")
	reason.Detail = cause.Error()
	return reason.AtBest(health.Unknown)
}

// unreadable is the reason for something that could not be read, and may hide trouble.
func unreadable(text string, cause error) health.Reason {
	return health.Reason{Code: health.CodeUnreadable, State: health.Unknown, Text: text, Detail: cause.Error()}
}

// Unavailable is the reason for an error that keeps a vault from being read at all.
func Unavailable(cause error, occasion int64) health.Reason {
	code, text := health.CodeUnreadable, "The vault can't be read from the chain."
	switch {
	case errors.Is(cause, vault.ErrRolledBack), errors.Is(cause, anchor.ErrNoContract):
		code, text = health.CodeRolledBack, "The chain has lost what was anchored: it was reset or rolled back, or the node serves another."
	case errors.Is(cause, anchor.ErrPruned):
		text = "The node has dropped the vault's terms or its newest update."
	case errors.Is(cause, anchor.ErrUnreachable):
		code, text = health.CodeChainUnreachable, "The chain's node does not answer."
	case errors.Is(cause, anchor.ErrClosed):
		return health.Reasonf(health.CodeClosed, occasion, "The vault is closed, and the provider need not keep its data.").AtBest(health.Closed)
	}
	return health.Reasonf(code, occasion, "%s", text).AtBest(health.Unknown)
}
