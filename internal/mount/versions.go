package mount

import (
	"context"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/vault"
)

const (
	// freshFor is how long the chain's word on the versions is taken to hold.
	freshFor = time.Second
	// briefWait is how long a refresh may hold up a look at a version that is known.
	briefWait = 2 * time.Second
)

// version is one folder that shows a version. The latest has two, since a kernel lets no folder have two names.
type version struct {
	vault.Version
	isLatest bool
	// view is opened at the first look inside, since that may take a search of the history.
	view atomic.Pointer[vault.View]
}

func (v *version) open(ctx context.Context, browser *vault.Browser) (*vault.View, error) {
	if v.view.Load() == nil {
		view, err := browser.View(ctx, v.Number)
		if err != nil {
			return nil, err
		}
		v.view.CompareAndSwap(nil, view)
	}
	return v.view.Load(), nil
}

// versionSet is the vault's versions at one moment.
type versionSet struct {
	kept []*version
	// latest is nil in an empty vault.
	latest *version
	// confirmed is when the chain gave the set, and changed when it first did.
	confirmed, changed time.Time
}

func (s versionSet) find(number int) *version {
	if i, found := slices.BinarySearchFunc(s.kept, number, func(v *version, number int) int { return v.Number - number }); found {
		return s.kept[i]
	}
	return nil
}

// versionList follows the vault's versions. It asks the chain only when somebody looks.
type versionList struct {
	browser *vault.Browser
	moved   func() error
	log     zerolog.Logger
	// A refresh serves all who wait for it, so it ends with the list and not with the one that asked first.
	ctx  context.Context
	stop context.CancelFunc

	mu  sync.Mutex
	set versionSet
	// err is the last refresh's, which ended at ended. running is closed when the next has, which began at began.
	err          error
	ended, began time.Time
	running      chan struct{}
}

func newVersionList(browser *vault.Browser, moved func() error, log zerolog.Logger) *versionList {
	l := &versionList{browser: browser, moved: moved, log: log}
	l.ctx, l.stop = context.WithCancel(context.Background())
	return l
}

func (l *versionList) lastKnown() versionSet {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.set
}

// confirmed gives the versions as the chain has just listed them.
func (l *versionList) confirmed(ctx context.Context) (versionSet, error) {
	if running, _ := l.refreshIfDue(); running != nil {
		select {
		case <-running:
		case <-ctx.Done():
			return versionSet{}, context.Cause(ctx)
		}
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.set, l.err
}

// likely is confirmed, but unless the chain answers soon it makes do with the versions that were last known.
func (l *versionList) likely(ctx context.Context) versionSet {
	if running, began := l.refreshIfDue(); running != nil {
		select {
		case <-running:
		case <-time.After(briefWait - time.Since(began)):
		case <-ctx.Done():
		}
	}
	return l.lastKnown()
}

func (l *versionList) refreshIfDue() (running <-chan struct{}, began time.Time) {
	l.mu.Lock()
	defer l.mu.Unlock()
	// The wall clock counts too, since the other stands still while the machine sleeps.
	if age := max(time.Since(l.ended), time.Since(l.ended.Round(0))); l.running == nil && age >= freshFor {
		l.running, l.began = make(chan struct{}), time.Now()
		go l.refresh(l.set)
	}
	return l.running, l.began
}

func (l *versionList) refresh(before versionSet) {
	set, err := l.read(before)
	l.mu.Lock()
	defer l.mu.Unlock()
	switch {
	case err == nil:
		if l.set = set; l.err != nil {
			l.log.Info().Msg("the vault's versions can be read again")
		}
	case l.err == nil && !before.confirmed.IsZero() && l.ctx.Err() == nil:
		l.log.Warn().Err(err).Msg("the vault's versions can't be read: until they can, latest and the list of versions end in an I/O error")
	}
	close(l.running)
	l.err, l.ended, l.running = err, time.Now(), nil
}

// read keeps the folder of each version that is still the same, so that what a kernel has cached of it stays good.
func (l *versionList) read(before versionSet) (versionSet, error) {
	if err := l.moved(); err != nil {
		return before, err
	}
	versions, err := l.browser.Versions(l.ctx)
	if err != nil {
		return before, err
	}
	set := versionSet{confirmed: time.Now(), changed: before.changed}
	for _, listed := range versions {
		known := before.find(listed.Number)
		if !known.is(listed) {
			known = &version{Version: listed}
		}
		set.kept = append(set.kept, known)
	}
	if len(versions) > 0 {
		view, err := l.browser.View(l.ctx, 0)
		if err != nil {
			return before, err
		}
		if set.latest = before.latest; !set.latest.is(view.Version()) {
			set.latest = &version{Version: view.Version(), isLatest: true}
			set.latest.view.Store(view)
		}
	}
	if set.changed.IsZero() || !slices.Equal(set.kept, before.kept) {
		set.changed = set.confirmed
	}
	return set, nil
}

func (v *version) is(other vault.Version) bool {
	return v != nil && v.Number == other.Number && v.Root == other.Root
}
