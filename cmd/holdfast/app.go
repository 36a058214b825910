package main

import (
	"errors"
	"io"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/rs/zerolog"
	"github.com/spf13/cobra"
)

// app is what every command shares. Its settings are resolved by the time a RunE is called.
type app struct {
	stdin  io.Reader
	stdout io.Writer // for raw results, such as a file's bytes; others go through emit
	stderr *console
	getenv func(string) string

	home string // absolute, and not made until something is written to it
	json bool
	log  zerolog.Logger

	commands   []registration
	chainHooks []chainHook

	cmd            *cobra.Command // the one that is running
	logLevel       string
	passphraseFile string
	passphrase     func() (string, error) // "" if none was given
	config         config
	sources        map[string]source

	parsed        bool // errors from before this point are cobra's, about usage
	chainPrepared bool
	cleanups      []func() error
	stop          stopper

	localProvider string                   // the URL of the provider in a home made by `up`
	bar           atomic.Pointer[progress] // the one that the vault reports to

	outputMu  sync.Mutex
	outputErr error
}

func newApp(stdin io.Reader, stdout, stderr io.Writer, getenv func(string) string) *app {
	a := &app{
		stdin: stdin, stdout: stdout, stderr: newConsole(stderr), getenv: getenv,
		log: zerolog.Nop(), sources: map[string]source{},
		commands: registrations, chainHooks: chainHooks,
	}
	a.passphrase = sync.OnceValues(a.readPassphrase) // The file may be a pipe.
	return a
}

// onExit runs cleanup after the command, whatever its result; the last one added runs first.
func (a *app) onExit(cleanup func() error) {
	a.cleanups = append(a.cleanups, cleanup)
}

func (a *app) close() error {
	a.stderr.show("")
	var err error
	for _, cleanup := range slices.Backward(a.cleanups) {
		err = errors.Join(err, cleanup())
	}
	a.outputMu.Lock()
	defer a.outputMu.Unlock()
	return errors.Join(err, a.outputErr)
}

const needsChainAnnotation = "holdfast-needs-chain"

type chainHook func(*app, *cobra.Command) error

var chainHooks []chainHook

// beforeChain adds, from an init function, a hook that runs once before a command uses the chain.
// The hook may call override and onExit.
func beforeChain(hook chainHook) {
	chainHooks = append(chainHooks, hook)
}

// needsChain has the hooks run before cmd does. A command that needs the chain only for some of
// its flags calls prepareChain instead.
func needsChain(cmd *cobra.Command) {
	if cmd.Annotations == nil {
		cmd.Annotations = map[string]string{}
	}
	cmd.Annotations[needsChainAnnotation] = "true"
}

// prepareChain runs the hooks unless they have run. Read the flags after it: hooks change them.
func (a *app) prepareChain() error {
	if a.chainPrepared {
		return nil
	}
	a.chainPrepared = true
	for _, hook := range a.chainHooks {
		if err := hook(a, a.cmd); err != nil {
			return err
		}
	}
	return nil
}
