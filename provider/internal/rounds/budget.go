package rounds

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const budgetPeriod = 24 * time.Hour

var errOverBudget = errors.New("the owner's gas budget for today is used up")

// spending is what is stored of an owner's gas. Day counts from 1970.
type spending struct{ Day, Gas uint64 }

type gasAccount struct {
	spending
	// reserved is for the answers in flight, and wanted is the last that did not fit.
	reserved, wanted uint64
	loaded, unsaved  bool
	// storing orders the reads and writes of spending. It is taken before the lock of Budgets.
	storing sync.Mutex
}

// Budgets keeps the gas that each owner's rounds take in a day within that owner's budget.
type Budgets struct {
	store  blob.Store
	log    zerolog.Logger
	now    func() time.Time
	limits atomic.Pointer[func(common.Address) int64]

	mu       sync.Mutex // never waits for the store
	accounts map[common.Address]*gasAccount
}

// NewBudgets sets no bound until Set is called.
func NewBudgets(store blob.Store, log zerolog.Logger) *Budgets {
	return &Budgets{store: store, log: log, now: time.Now, accounts: map[common.Address]*gasAccount{}}
}

// Set replaces the function that gives each owner's budget. A negative budget sets no bound.
func (b *Budgets) Set(budgetOf func(common.Address) int64) { b.limits.Store(&budgetOf) }

func (b *Budgets) budgetOf(owner common.Address) (gas uint64, limited bool) {
	limits := b.limits.Load()
	if limits == nil || owner == dealsTenant {
		return 0, false
	}
	budget := (*limits)(owner)
	return uint64(max(budget, 0)), budget >= 0
}

// account is called under mu.
func (b *Budgets) account(owner common.Address) *gasAccount {
	a := b.accounts[owner]
	if a == nil {
		a = new(gasAccount)
		b.accounts[owner] = a
	}
	if today := uint64(b.now().Unix()) / uint64(budgetPeriod.Seconds()); a.Day != today {
		a.spending, a.wanted = spending{Day: today}, 0
	}
	return a
}

func spendingKey(owner common.Address) string {
	return fmt.Sprintf("%s/%x", layout.GasFolder, owner[:])
}

func (b *Budgets) load(ctx context.Context, owner common.Address) error {
	b.mu.Lock()
	a := b.account(owner)
	loaded := a.loaded
	b.mu.Unlock()
	if loaded {
		return nil
	}
	a.storing.Lock()
	defer a.storing.Unlock()
	var stored spending
	if _, err := layout.Load(ctx, b.store, spendingKey(owner), &stored); err != nil && !errors.Is(err, blob.ErrNotFound) {
		return err
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	if a.loaded = true; stored.Day == b.account(owner).Day {
		a.Gas = max(a.Gas, stored.Gas)
	}
	return nil
}

// reload has the spending read again if other processes may have sent answers.
func (b *Budgets) reload() {
	b.mu.Lock()
	defer b.mu.Unlock()
	for _, a := range b.accounts {
		a.loaded = a.loaded && !b.store.Shared()
	}
}

// admit returns errOverBudget unless so much more gas fits.
func (b *Budgets) admit(ctx context.Context, owner common.Address, gas uint64) error {
	budget, limited := b.budgetOf(owner)
	if !limited {
		return nil
	}
	if err := b.load(ctx, owner); err != nil {
		return err
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	a := b.account(owner)
	if a.Gas+a.reserved+gas <= budget {
		return nil
	}
	a.wanted = gas
	return fmt.Errorf("%w: owner %s has %d a day, and an answer may take %d", errOverBudget, owner, budget, gas)
}

// reserve is admit for an answer that is about to be sent, and must be settled. Only the sender calls it.
func (b *Budgets) reserve(ctx context.Context, owner common.Address, gas uint64) error {
	if err := b.admit(ctx, owner, gas); err != nil {
		return err
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	b.account(owner).reserved += gas
	return nil
}

// settle replaces a reservation with the gas that was used. That outlasts a restart once save has followed.
func (b *Budgets) settle(owner common.Address, reserved, used uint64) {
	_, limited := b.budgetOf(owner)
	b.mu.Lock()
	defer b.mu.Unlock()
	a := b.account(owner)
	if a.reserved -= reserved; limited && used > 0 {
		a.Gas, a.unsaved = a.Gas+used, true
	}
}

// save stores all that has been settled in one write, since some buckets take only one a second for each key.
func (b *Budgets) save(ctx context.Context, owner common.Address) {
	b.mu.Lock()
	a := b.account(owner)
	b.mu.Unlock()
	a.storing.Lock()
	defer a.storing.Unlock()
	b.mu.Lock()
	object, unsaved := layout.Encode(spendingKey(owner), a.spending), a.unsaved
	a.unsaved = false
	b.mu.Unlock()
	if !unsaved {
		return
	}
	if err := b.store.Put(ctx, object); err != nil {
		b.log.Warn().Err(err).Stringer("owner", owner).Msg("could not store an owner's gas spending; a restart would forget some")
	}
}

// Exhausted counts the owners who had a round held back today, and still have no room for it.
func (b *Budgets) Exhausted() (count int) {
	b.mu.Lock()
	defer b.mu.Unlock()
	for owner := range b.accounts {
		budget, limited := b.budgetOf(owner)
		if a := b.account(owner); limited && a.wanted > 0 && a.Gas+a.wanted > budget {
			count++
		}
	}
	return count
}

// AdmitTerms refuses a vault whose ordinary rounds could not fit even if it were its owner's only one.
func (b *Budgets) AdmitTerms(terms anchor.Terms) error {
	budget, limited := b.budgetOf(terms.Owner)
	if !limited || audit.Scheme(terms.Scheme) == audit.Algebraic {
		return nil
	}
	gas := anchor.Round{Scheme: terms.Scheme, Samples: min(terms.MaxSamples, audit.DefaultSamples)}.AnswerGas()
	rounds := uint64(1)
	if terms.MaxGap > 0 {
		rounds = max(1, uint64(budgetPeriod/terms.MaxGap))
	}
	if rounds*gas > budget {
		return fmt.Errorf("it spends at most %d gas a day on this owner, and the vault's rounds need %d: "+
			"choose a cheaper scheme or a longer gap, or ask its operator for more", budget, rounds*gas)
	}
	return nil
}
