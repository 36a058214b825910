package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/runas"
)

// adoptHome has root write another user's home as that user.
func (a *app) adoptHome() error {
	owner := runas.OwnerOf(a.home, a.getenv("SUDO_UID"))
	if owner == nil {
		return nil
	}
	if flag := a.serverDataInHome(); flag != "" && runas.Key(a.home) == nil {
		return nil // Root makes the first key, so the home will be root's.
	} else if flag != "" {
		return fault.Usagef("root would leave files in %s that its owner %s could not use; run this as %[2]s, or give --%s outside the home",
			a.home, owner, flag)
	}
	if err := runas.Adopt(a.home, *owner); err != nil {
		return err
	}
	if count := runas.Reclaim(a.home, *owner); count > 0 {
		a.log.Info().Int("files", count).Stringer("user", owner).Msg("gave root's files in the home back to its owner")
	}
	return nil
}

// serverDataInHome names the flag of a folder in the home that the command would write to as root, or returns "".
func (a *app) serverDataInHome() string {
	name := map[string]string{"provider": "store", "devnet": "data", "watch": "journal"}[a.cmd.Name()]
	flag := a.cmd.Flags().Lookup(name)
	if flag == nil {
		return ""
	}
	path := strings.TrimSpace(flag.Value.String())
	if name == "store" {
		path = cmp.Or(a.settingPath(path, a.sourceOf(name)), a.home)
	}
	absolute, _ := filepath.Abs(path)
	if rest, err := filepath.Rel(a.home, absolute); err != nil || !filepath.IsLocal(rest) || path == "" || strings.Contains(path, "://") {
		return ""
	}
	return name
}

// lockHome takes one of the home's locks.
func (a *app) lockHome(ctx context.Context, name string) (unlock func(), err error) {
	if err := durable.MkdirAll(a.home); err != nil {
		return nil, err
	}
	lock, err := runas.NewLock(filepath.Join(a.home, name))
	if err == nil {
		_, err = lock.TryLockContext(ctx, 10*time.Millisecond)
	}
	if err != nil {
		return nil, fmt.Errorf("lock %s: %w", lock.Path(), err)
	}
	return func() { _ = lock.Unlock() }, nil
}

// awaitFirstVault lets one command at a time create the home's vault, and reads what an earlier one saved. If two did
// it at once, the home would forget the vault of one, with all that it stored.
func (a *app) awaitFirstVault(ctx context.Context) (unlock func(), err error) {
	if unlock, err = a.lockHome(ctx, "create.lock"); err != nil {
		return nil, err
	}
	if a.config, err = readConfig(a.configPath()); err != nil {
		unlock()
	}
	return unlock, err
}

// explainDenial adds the cause and the cure to an error that comes of the home's files being another user's.
func explainDenial(home string, err error) error {
	// The error may have come as text from the process of the home's services.
	denied := err != nil && strings.Contains(err.Error(), fs.ErrPermission.Error())
	if !denied || home == "" || !strings.Contains(err.Error(), home+string(os.PathSeparator)) {
		return err
	}
	return errors.Join(err, runas.Diagnose(home))
}
