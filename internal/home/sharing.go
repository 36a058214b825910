package home

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/runas"
)

// ServerData is a folder that a server writes by itself, and so with root's rights if root runs it.
type ServerData struct {
	// Name is what the user calls the folder. Path may be empty, or a URL.
	Name, Path string
}

func (d ServerData) isIn(home string) bool {
	absolute, _ := filepath.Abs(d.Path)
	rest, err := filepath.Rel(home, absolute)
	return err == nil && filepath.IsLocal(rest) && d.Path != "" && !strings.Contains(d.Path, "://")
}

// Adopt has root write another user's home as that user. It does nothing in any other case.
func (h *Home) Adopt(sudoUID string, data ServerData, log zerolog.Logger) error {
	owner := runas.OwnerOf(h.Dir, sudoUID)
	switch {
	case owner == nil:
		return nil
	case data.isIn(h.Dir) && runas.Key(h.Dir) == nil:
		return nil // Root makes the first key, so the home will be root's.
	case data.isIn(h.Dir):
		return fault.Usagef("root would leave files in %s that its owner %s could not use; run this as %[2]s, or %w", h.Dir, owner, fault.MoveData.For(data.Name))
	}
	if err := runas.Adopt(h.Dir, *owner); err != nil {
		return err
	}
	if count := runas.Reclaim(h.Dir, *owner); count > 0 {
		log.Info().Int("files", count).Stringer("user", owner).Msg("gave root's files in the home back to its owner")
	}
	return nil
}

func (h *Home) lock(ctx context.Context, name string) (unlock func(), err error) {
	if err := durable.MkdirAll(h.Dir); err != nil {
		return nil, err
	}
	lock, err := runas.NewLock(filepath.Join(h.Dir, name))
	if err == nil {
		_, err = lock.TryLockContext(ctx, 10*time.Millisecond)
	}
	if err != nil {
		return nil, fmt.Errorf("lock %s: %w", lock.Path(), err)
	}
	return func() { _ = lock.Unlock() }, nil
}

// AwaitFirstVault lets one command at a time create the home's vault, and reads what an earlier one saved. If two did
// it at once, the home would forget the vault of one, with all that it stored.
func (h *Home) AwaitFirstVault(ctx context.Context) (unlock func(), err error) {
	if unlock, err = h.lock(ctx, "create.lock"); err != nil {
		return nil, err
	}
	if err = h.ReadConfig(); err != nil {
		unlock()
	}
	return unlock, err
}

// ExplainDenial adds the cause and the cure to an error that comes of the home's files being another user's.
func (h *Home) ExplainDenial(err error) error {
	// The error may have come as text from the process of the home's services.
	denied := err != nil && strings.Contains(err.Error(), fs.ErrPermission.Error())
	if !denied || h.Dir == "" || !strings.Contains(err.Error(), h.Dir+string(os.PathSeparator)) {
		return err
	}
	return errors.Join(err, runas.Diagnose(h.Dir))
}
