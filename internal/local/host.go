package local

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"strconv"
	"syscall"
	"time"

	"github.com/ethereum/go-ethereum/crypto"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/internal/runas"
)

const (
	// hostArgument is the program's first argument when it is the host.
	hostArgument = "local-services"
	// guestGrace is how long a host that was told to stop still waits for its guests.
	guestGrace = 5 * time.Second
	guestCheck = 25 * time.Millisecond
	// gcPercent is low because the heap is mostly large buffers, which are cheap to trace and dear to double.
	gcPercent = 15
)

// order is what the host reads on its standard input, which no other user can see.
type order struct {
	Home  string
	Owner *runas.Owner
	Key   []byte
	// Source is nil in a home without one.
	Source *offer
	Debug  bool
	// Tied says that the host's file 3 is its starter's stderr.
	Tied bool
}

// report is what the host writes on its standard output once it serves, or has given up.
type report struct {
	// Hosting is false if another host came first.
	Hosting bool
	Error   string
}

// HostIfAsked does not return if Join started this process. A program that calls Join must call it first of all.
// explain words the error of a host that cannot start, for its starter to show.
func HostIfAsked(explain func(error) string) {
	if len(os.Args) < 2 || os.Args[1] != hostArgument {
		return
	}
	// Routine news of the services would drown a command's own.
	log := zerolog.New(os.Stderr).Level(zerolog.WarnLevel).With().Timestamp().Logger()
	if err := runHost(log, explain); err != nil {
		log.Error().Err(err).Msg("the home's services did not stop cleanly")
		os.Exit(1)
	}
	os.Exit(0)
}

func runHost(log zerolog.Logger, explain func(error) string) error {
	signal.Ignore(syscall.SIGPIPE, syscall.SIGHUP)
	told, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(gcPercent)
	}
	var o order
	if json.NewDecoder(os.Stdin).Decode(&o) != nil {
		return nil //nolint:nilerr // The starter has died already.
	}
	if o.Debug {
		log = log.Level(zerolog.DebugLevel)
	}
	h := &host{}
	hosting, err := h.start(o, log)
	answer := report{Hosting: hosting && err == nil}
	if err != nil {
		answer.Error = explain(err)
	}
	_ = json.NewEncoder(os.Stdout).Encode(answer) // Other guests may need the services even if the starter is gone.
	if answer.Hosting {
		h.outlastGuests(told, o.Tied)
	}
	return h.close()
}

// host keeps its locks until the process ends, so that whoever waits for them waits for that.
type host struct {
	stack
	*locks
}

func (h *host) start(o order, log zerolog.Logger) (hosting bool, err error) {
	if o.Owner != nil {
		if o.Home, err = runas.Become(o.Home, *o.Owner); err != nil {
			return false, err
		}
	}
	key, err := crypto.ToECDSA(o.Key)
	if err != nil {
		return false, err
	}
	if h.locks, err = folderOf(o.Home).locks(); err != nil {
		return false, err
	}
	held = h.locks
	ctx := context.Background()
	if err := h.enterGate(ctx); err != nil {
		return false, err
	}
	if taken, err := isHeld(h.host); taken || err != nil {
		return false, err
	}
	// Guests that saw the last host die share its lock for an instant, so this may wait.
	if err := h.host.Lock(); err != nil {
		return false, err
	}
	if err := errors.Join(os.WriteFile(h.path(pidFile), []byte(strconv.Itoa(os.Getpid())+"\n"), 0o600), h.process.Lock()); err != nil {
		return false, err
	}
	if err := h.stack.start(ctx, h.folder, key, o.Source, log); err != nil {
		return false, err
	}
	return true, h.gate.Unlock()
}

// held stops the garbage collector from closing the host's lock files.
var held *locks //nolint:unused // It is only held.

// outlastGuests returns with the gate locked, so that no guest joins services that are stopping.
// It also returns if the lock files are gone, as when the home was deleted.
func (h *host) outlastGuests(told context.Context, tied bool) {
	starterLeft := make(chan struct{})
	go func(left chan<- struct{}) {
		_, _ = io.Copy(io.Discard, os.Stdin)
		close(left)
	}(starterLeft)
	for waited := time.Duration(0); ; {
		select {
		case <-starterLeft:
			starterLeft = nil
		case <-time.After(guestCheck):
		}
		if told.Err() != nil {
			waited += guestCheck
		}
		if err := h.gate.Lock(); err != nil {
			return
		}
		if needed, _ := h.hasGuests(); !needed || waited > guestGrace {
			return
		}
		_ = h.gate.Unlock() // Closing the file would release it too.
		if tied && starterLeft == nil {
			_, tied = os.NewFile(3, "the starter's stderr").Close(), false
		}
		trimLog(os.Stderr)
	}
}
