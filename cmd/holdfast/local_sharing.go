package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/gofrs/flock"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/durable"
)

// Any command in a home made by `up` runs the home's chain and provider, unless another already does.
// Three file locks, which die with their process, arrange that: the host holds host.lock, its guests
// share guests.lock, and gate.lock is held while either is taken or the services stop.

const (
	lockRetry = 20 * time.Millisecond
	// guestGrace is how long a host that was told to stop still waits for its guests.
	guestGrace = 5 * time.Second
)

func init() { beforeChain(useLocalServices) }

func useLocalServices(a *app, cmd *cobra.Command) error {
	if a.sourceOf("rpc") != fromDefault || cmd.Name() == "up" {
		return nil
	}
	if services, err := a.readLocalServices(); err != nil || services.RPC == "" {
		return err
	}
	follow, _ := cmd.Flags().GetBool("follow")
	_, _, err := a.joinLocalServices(cmd.Context(), cmd.Name() == "watch" || follow)
	return err
}

// joinLocalServices points the command to the home's services. One that lasts
// waits out a brief host, and is no guest: no host could outlast it.
func (a *app) joinLocalServices(ctx context.Context, lasting bool) (services localServices, hosting bool, err error) {
	if err := durable.MkdirAll(a.localPath("")); err != nil {
		return services, false, err
	}
	for joined := false; !joined; {
		err := a.throughGate(ctx, func() (err error) {
			if services, err = a.readLocalServices(); err != nil {
				return err
			}
			host := flock.New(a.localPath("host.lock"))
			if hosting, err = host.TryLock(); err != nil {
				return err
			}
			if joined = hosting || services.Lasting || !lasting; hosting {
				services, err = a.host(ctx, host, services, lasting)
			} else if !lasting {
				guests := flock.New(a.localPath("guests.lock"))
				a.onExit(guests.Unlock)
				err = guests.RLock()
			}
			return err
		})
		if err != nil {
			return services, false, err
		}
		if !joined {
			time.Sleep(lockRetry)
		}
	}
	return services, hosting, a.pointTo(services)
}

func (a *app) pointTo(services localServices) error {
	err := a.override("rpc", services.RPC)
	if saved, _, _ := a.lookUp("vault"); len(saved) == 0 || saved[0] == services.Vault.Hex() {
		a.localProvider = services.Provider
	}
	if a.sourceOf("contract") == fromDefault {
		err = errors.Join(err, a.override("contract", services.Contract.Hex()))
	}
	return err
}

func (a *app) throughGate(ctx context.Context, step func() error) error {
	gate := flock.New(a.localPath("gate.lock"))
	if _, err := gate.TryLockContext(ctx, lockRetry); err != nil {
		return fmt.Errorf("lock %s: %w", gate.Path(), err)
	}
	return errors.Join(step(), gate.Unlock())
}

func (a *app) host(ctx context.Context, host *flock.Flock, before localServices, lasting bool) (localServices, error) {
	gate := flock.New(a.localPath("gate.lock"))
	a.onExit(func() error { return errors.Join(host.Unlock(), gate.Unlock()) })
	services, err := a.startLocalServices(ctx, before, lasting)
	if err == nil {
		a.onExit(func() error { return a.outlastGuests(ctx, gate) })
	}
	return services, err
}

// outlastGuests returns with the gate locked, so that no guest joins services that are stopping.
func (a *app) outlastGuests(ctx context.Context, gate *flock.Flock) error {
	guests := flock.New(a.localPath("guests.lock"))
	for waited := time.Duration(0); ; time.Sleep(lockRetry) {
		if err := gate.Lock(); err != nil {
			return err
		}
		if alone, err := guests.TryLock(); alone || err != nil || waited > guestGrace {
			return errors.Join(err, guests.Unlock())
		}
		if err := gate.Unlock(); err != nil {
			return err
		}
		// A guest may be reading this command's output, and waiting for its end.
		if output, ok := a.stdout.(io.Closer); ok {
			_ = output.Close()
		}
		if ctx.Err() != nil {
			waited += lockRetry
		}
	}
}
