package provider

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const budgetPeriod = 24 * time.Hour

var errOverBudget = errors.New("the owner's gas budget for today is used up")

// GasBudgets bound the gas that the answers to each owner's rounds may take in a day, from midnight
// UTC. A round that does not fit waits for the next day or a larger budget, and otherwise is missed.
type GasBudgets struct {
	// Default is for the owners not in ByOwner. Any budget may be Unlimited.
	Default int64
	ByOwner map[common.Address]int64
}

// SetGasBudgets replaces the budgets. What was spent under a budget today still counts.
func (s *Server) SetGasBudgets(budgets GasBudgets) { s.budgets.set(budgets) }

// spending is the stored record of an owner's gas. Day counts from 1970.
type spending struct{ Day, Gas uint64 }

type gasAccount struct {
	spending
	// reserved is for the answers in flight, and wanted is the last that did not fit.
	reserved, wanted uint64
	loaded           bool
}

// gasLedger keeps each owner's spending within its budget.
type gasLedger struct {
	store   blob.Store
	log     zerolog.Logger
	now     func() time.Time
	budgets atomic.Pointer[GasBudgets]

	// storing orders the reads and writes of records. It is taken before mu, which never waits for the store.
	storing  sync.Mutex
	mu       sync.Mutex
	accounts map[common.Address]*gasAccount
}

func newGasLedger(store blob.Store, log zerolog.Logger) *gasLedger {
	return &gasLedger{store: store, log: log, now: time.Now, accounts: map[common.Address]*gasAccount{}}
}

func (l *gasLedger) set(budgets GasBudgets) {
	budgets.ByOwner = maps.Clone(budgets.ByOwner)
	l.budgets.Store(&budgets)
}

func (l *gasLedger) budgetOf(owner common.Address) (gas uint64, limited bool) {
	budgets := l.budgets.Load()
	if budgets == nil {
		return 0, false
	}
	budget, listed := budgets.ByOwner[owner]
	if !listed {
		budget = budgets.Default
	}
	return uint64(max(budget, 0)), budget >= 0
}

func (l *gasLedger) today() uint64 { return uint64(l.now().Unix()) / uint64(budgetPeriod.Seconds()) }

// account is called under mu.
func (l *gasLedger) account(owner common.Address) *gasAccount {
	a := l.accounts[owner]
	if a == nil {
		a = new(gasAccount)
		l.accounts[owner] = a
	}
	if today := l.today(); a.Day != today {
		a.spending, a.wanted = spending{Day: today}, 0
	}
	return a
}

func spendingKey(owner common.Address) string { return fmt.Sprintf("gas/%x", owner[:]) }

func (l *gasLedger) load(ctx context.Context, owner common.Address) error {
	l.mu.Lock()
	loaded := l.account(owner).loaded
	l.mu.Unlock()
	if loaded {
		return nil
	}
	l.storing.Lock()
	defer l.storing.Unlock()
	var stored spending
	if _, err := loadRecord(ctx, l.store, spendingKey(owner), &stored); err != nil && !errors.Is(err, blob.ErrNotFound) {
		return err
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	a := l.account(owner)
	if a.loaded = true; stored.Day == a.Day {
		a.Gas = max(a.Gas, stored.Gas)
	}
	return nil
}

// reload has the records read again if other processes may have sent answers.
func (l *gasLedger) reload() {
	l.mu.Lock()
	defer l.mu.Unlock()
	for _, a := range l.accounts {
		a.loaded = a.loaded && !l.store.Shared()
	}
}

// admit returns errOverBudget unless so much more gas fits.
func (l *gasLedger) admit(ctx context.Context, owner common.Address, gas uint64) error {
	budget, limited := l.budgetOf(owner)
	if !limited {
		return nil
	}
	if err := l.load(ctx, owner); err != nil {
		return err
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	a := l.account(owner)
	if a.Gas+a.reserved+gas <= budget {
		return nil
	}
	a.wanted = gas
	return fmt.Errorf("%w: owner %s has %d a day, and an answer may take %d", errOverBudget, owner, budget, gas)
}

// reserve is admit for an answer that is about to be sent, and must be settled. Only the sender calls it.
func (l *gasLedger) reserve(ctx context.Context, owner common.Address, gas uint64) error {
	if err := l.admit(ctx, owner, gas); err != nil {
		return err
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	l.account(owner).reserved += gas
	return nil
}

// settle replaces a reservation with the gas that was used.
func (l *gasLedger) settle(ctx context.Context, owner common.Address, reserved, used uint64) {
	_, limited := l.budgetOf(owner)
	l.mu.Lock()
	a := l.account(owner)
	if a.reserved -= reserved; limited {
		a.Gas += used
	}
	l.mu.Unlock()
	if !limited || used == 0 {
		return
	}
	l.storing.Lock()
	defer l.storing.Unlock()
	l.mu.Lock()
	record := encodeRecord(spendingKey(owner), a.spending)
	l.mu.Unlock()
	if err := l.store.Put(ctx, record); err != nil {
		l.log.Warn().Err(err).Stringer("owner", owner).Msg("could not store an owner's gas spending; a restart would forget some")
	}
}

// exhausted counts the owners who had a round held back today, and still have no room for it.
func (l *gasLedger) exhausted() (count int) {
	l.mu.Lock()
	defer l.mu.Unlock()
	for owner := range l.accounts {
		budget, limited := l.budgetOf(owner)
		if a := l.account(owner); limited && a.wanted > 0 && a.Gas+a.wanted > budget {
			count++
		}
	}
	return count
}

// admitTerms refuses a vault whose ordinary rounds could not fit even if it were its owner's only one.
func (l *gasLedger) admitTerms(terms anchor.Terms) error {
	budget, limited := l.budgetOf(terms.Owner)
	if !limited || audit.Scheme(terms.Scheme) == audit.Algebraic {
		return nil
	}
	gas := anchor.Round{Scheme: terms.Scheme, Samples: min(terms.MaxSamples, audit.DefaultSamples)}.AnswerGas()
	rounds := uint64(1)
	if terms.MaxGap > 0 {
		rounds = max(1, uint64(budgetPeriod/terms.MaxGap))
	}
	if rounds*gas > budget {
		return refusef("it spends at most %d gas a day on this owner, and the vault's rounds need %d: "+
			"choose a cheaper scheme or a longer gap, or ask its operator for more", budget, rounds*gas)
	}
	return nil
}
