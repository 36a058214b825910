// Package rounds opens audit rounds and sees them through, for the owner and the auditor alike.
package rounds

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/retry"
)

const (
	// longestWait is the most of a vault's least interval that is waited out rather than reported.
	longestWait = time.Minute
	// maxOpenAttempts bounds how often a request goes back to waiting because another opener came first.
	maxOpenAttempts = 4
	// largeBatch is the size from which a batch waits out an outage of the node for as long as its rounds' windows.
	largeBatch = 8
)

// Target is a vault, and what its attested rounds need. Rounds that the contract verifies need only Vault.
type Target struct {
	Vault    common.Hash
	Provider *api.Client
	// Verifier holds an algebraic vault's audit key.
	Verifier *audit.Verifier
}

// Request asks for one round.
type Request struct {
	Target
	// Samples is by default audit.DefaultSamples, or the most that the terms allow if that is less.
	Samples uint32
	// Exhaustive takes as many samples as the terms allow.
	Exhaustive bool
	// Scope needs State, the state that it was computed on. Any other gives anchor.ErrStale.
	Scope audit.Scope
	State common.Hash
	// Spot fetches the sampled blocks instead of a proof.
	Spot bool

	full *FullCheck // the check that the round records, if any
}

// Result is how a request ended.
type Result struct {
	// Record has a Round once one was opened, even if Err is set.
	Record anchor.Record
	// Cause says why an attested round failed or was missed.
	Cause error
	// Err says that there is no outcome to report.
	Err error
}

// Verdict is nil for a passed round, and an integrity error for one that failed or was missed.
func (r Result) Verdict() error {
	name := fmt.Sprintf("round %d of vault %.10s", r.Record.Round, r.Record.Vault.Hex())
	switch outcome := r.Record.Outcome; {
	case r.Err != nil || outcome == anchor.Passed:
		return r.Err
	case outcome == anchor.Void:
		return fmt.Errorf("%s is void: its outcome did not reach the chain in time", name)
	case outcome == anchor.Missed && r.Cause != nil:
		return fault.Integrityf("%s was missed: %w", name, r.Cause)
	case outcome == anchor.Missed:
		return fault.Integrityf("%s was missed: the provider did not answer before the deadline", name)
	case r.Cause != nil:
		return fault.Integrityf("%s failed: %w", name, r.Cause)
	case r.Record.Conceded:
		return fault.Integrityf("%s failed: the provider conceded that it has lost data", name)
	}
	return fault.Integrityf("%s failed: the provider's proof is wrong", name)
}

// Runner runs rounds from one account. It is safe for concurrent use.
type Runner struct {
	chain   *anchor.Client
	log     zerolog.Logger
	indexes sync.Map // of vault id to *index
}

// New returns a runner for a client with a key.
func New(chain *anchor.Client, log zerolog.Logger) *Runner { return &Runner{chain: chain, log: log} }

// Run opens a round and waits for its outcome.
func (r *Runner) Run(ctx context.Context, request Request) (result Result) {
	r.RunAll(ctx, []Request{request}, func(_ int, done Result) { result = done })
	return result
}

// job is a request on its way to a round.
type job struct {
	Request
	opening  anchor.Request
	earliest time.Time // by the chain's clock; zero if the round may open now
	finish   func(Result)
}

// RunAll opens the rounds in one batch, and returns when all have ended. It calls done once for each
// request as it ends, one call at a time. Those that must wait out a least interval form a later batch.
func (r *Runner) RunAll(ctx context.Context, requests []Request, done func(i int, result Result)) {
	var turn sync.Mutex
	jobs := make([]*job, len(requests))
	for i, request := range requests {
		jobs[i] = &job{Request: request, finish: func(result Result) {
			turn.Lock()
			defer turn.Unlock()
			result.Record.Vault = request.Vault
			done(i, result)
		}}
	}
	var running sync.WaitGroup
	defer running.Wait()
	for attempt := 1; len(jobs) > 0; attempt++ {
		ready, waiting := r.planAll(ctx, jobs)
		jobs = slices.Concat(waiting, r.open(ctx, ready, &running))
		var until time.Time
		for _, j := range waiting {
			if j.earliest.After(until) {
				until = j.earliest
			}
		}
		var err error
		if attempt == maxOpenAttempts {
			err = fmt.Errorf("%w: others keep opening rounds first", anchor.ErrTooSoon)
		} else if len(waiting) > 0 {
			r.log.Info().Int("vaults", len(waiting)).Time("until", until).Msg("waiting out the least interval between rounds")
			err = r.chain.WaitUntil(ctx, until)
		}
		if err != nil {
			for _, j := range jobs {
				j.finish(Result{Err: err})
			}
			return
		}
	}
}

// planAll finishes the jobs that can't have a round, and sorts the rest.
func (r *Runner) planAll(ctx context.Context, jobs []*job) (ready, waiting []*job) {
	errs := make([]error, len(jobs))
	var reads sync.WaitGroup
	for i, j := range jobs {
		reads.Go(func() { errs[i] = r.plan(ctx, j) })
	}
	reads.Wait()
	for i, j := range jobs {
		switch {
		case errs[i] != nil:
			j.finish(Result{Err: errs[i]})
		case j.earliest.IsZero():
			ready = append(ready, j)
		default:
			waiting = append(waiting, j)
		}
	}
	return ready, waiting
}

func (r *Runner) plan(ctx context.Context, j *job) error {
	vault, err := r.chain.Vault(ctx, j.Vault)
	if err != nil {
		return err
	}
	if j.opening, err = j.fitTo(vault); err != nil {
		return err
	}
	j.earliest = time.Time{}
	earliest, err := r.chain.NextOpening(ctx, vault)
	if err != nil {
		return err
	}
	patience := longestWait
	if j.full != nil {
		patience = longestFullWait
	}
	if wait := earliest.Sub(vault.Now); wait > patience {
		return fmt.Errorf("%w: the vault's terms allow one every %s, so try again in %s", anchor.ErrTooSoon, vault.Terms.MinInterval, wait)
	} else if wait > 0 {
		j.earliest = earliest
	}
	return nil
}

// fitTo adapts the request to a vault's terms. It refuses a round that this opener could not end.
func (q Request) fitTo(vault anchor.Vault) (anchor.Request, error) {
	most, attested := vault.Terms.MaxSamples, q.Spot || q.full != nil || audit.Scheme(vault.Terms.Scheme).Attested()
	opening := anchor.Request{Vault: q.Vault, State: q.State, Samples: q.Samples, Scope: q.Scope.Bytes(), Attested: attested}
	if q.Exhaustive {
		opening.Samples = most
	} else if q.Samples == 0 {
		opening.Samples = min(most, audit.DefaultSamples)
	}
	switch {
	case vault.Closed:
		return opening, anchor.ErrClosed
	case vault.Blocks == 0:
		return opening, anchor.ErrEmpty
	case opening.Samples > most:
		return opening, fault.Usagef("the vault's terms allow at most %d samples a round, not %d", most, q.Samples)
	case len(q.Scope) > 0 && q.State == common.Hash{}:
		return opening, errors.New("a scope needs the state that it was computed on")
	case attested && q.Provider == nil:
		return opening, fault.Usagef("a round that is checked off chain needs the provider's URL, which the owner's grant holds")
	case attested && !q.Spot && q.Verifier == nil:
		return opening, fault.Usagef("%w", audit.ErrNoAuditKey)
	}
	return opening, nil
}

// open starts the rounds, and returns the jobs whose vault another opener reached first.
func (r *Runner) open(ctx context.Context, jobs []*job, running *sync.WaitGroup) (preempted []*job) {
	requests := make([]anchor.Request, len(jobs))
	for i, j := range jobs {
		requests[i] = j.opening
	}
	opened, errs := r.chain.OpenBatch(ctx, requests)
	for i, j := range jobs {
		switch {
		case errors.Is(errs[i], anchor.ErrTooSoon):
			preempted = append(preempted, j)
		case errs[i] != nil:
			j.finish(Result{Err: fmt.Errorf("open a round: %w", errs[i])})
		default:
			r.log.Debug().Stringer("vault", j.Vault).Uint32("round", opened[i].Number).Msg("opened a round")
			running.Go(func() { j.finish(r.conclude(ctx, j.Request, opened[i], len(jobs) >= largeBatch)) })
		}
	}
	return preempted
}

// Resume sees through a round that this account opened earlier.
func (r *Runner) Resume(ctx context.Context, target Target, round anchor.Round) Result {
	byProof := audit.Scheme(round.Scheme).Attested() && target.Verifier != nil
	return r.conclude(ctx, Request{Target: target, Spot: !byProof}, round, false)
}

func (r *Runner) conclude(ctx context.Context, request Request, round anchor.Round, inLargeBatch bool) (result Result) {
	if round.Attested && request.Provider != nil {
		result = r.attest(ctx, request, round)
	}
	if result.Err == nil {
		windowEnds := time.Now().Add(round.Deadline.Sub(round.Opened.Time))
		waitOut := func(err error) bool {
			return inLargeBatch && !errors.Is(err, anchor.ErrReorged) && time.Now().Before(windowEnds)
		}
		result.Record, result.Err = retry.Do(ctx, retry.Policy{First: time.Second, Longest: time.Second}, 0, waitOut,
			func() (anchor.Record, error) { return r.chain.Wait(ctx, round) })
	}
	if result.Err != nil {
		result.Record = anchor.Record{Type: anchor.RecordAudit, Vault: round.Vault, Round: round.Number, Outcome: anchor.Open}
		result.Err = fmt.Errorf("round %d was opened, but its outcome is unknown: %w", round.Number, result.Err)
	}
	return result
}
