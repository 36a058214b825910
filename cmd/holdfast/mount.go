package main

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"net"
	"net/url"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/home"
	"github.com/holdfast-audit/holdfast/internal/mount"
	"github.com/holdfast-audit/holdfast/internal/textfile"
	"github.com/holdfast-audit/holdfast/vault"
)

const (
	passwordVariable = "HOLDFAST_WEBDAV_PASSWORD"
	// webDAVUser is for clients that insist on one. Any other does too.
	webDAVUser = "holdfast"
	// mountGCPercent is above the owner's, since a mount's caches are many small values, which are dear to trace.
	mountGCPercent = 25
	// fuseThreads let the kernel's requests be answered while every core decrypts.
	fuseThreads = 2
)

func newMountCommand(own *owner) *cobra.Command {
	var address, passwordFile string
	var then vault.Moment
	cmd := &cobra.Command{
		Use:   "mount DIR",
		Short: "Show every kept version as a read-only folder",
		Long: `Show the vault as DIR/latest and DIR/versions/N, until you press Ctrl-C or unmount it. DIR must be
empty or new. That takes Linux and FUSE; anywhere else, --webdav serves the same folders on loopback.

Every byte is verified. What is lost is an I/O error, and the log says why. A new version
appears within a second, and other commands go on working.

WebDAV takes any user name. Its password comes from --password-file or ` + passwordVariable + `.
Without either, one is made up and printed.`,
		Example: `  holdfast mount ~/backups
  holdfast mount --webdav 8801 --password-file ~/.webdav-password
  holdfast mount ~/before-the-break-in --before '2026-03-01 14:00'`,
		Args: func(cmd *cobra.Command, args []string) error {
			switch byWebDAV := cmd.Flags().Changed("webdav"); {
			case byWebDAV == (len(args) > 0), len(args) > 0 && args[0] == "":
				return fault.Usagef("give either a folder to mount on, or --webdav with a port")
			case !byWebDAV && passwordFile != "":
				return fault.Usagef("--password-file goes with --webdav")
			}
			return cobra.MaximumNArgs(1)(cmd, args)
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return serveWebDAV(cmd.Context(), own, then, address, passwordFile)
			}
			return serveFUSE(cmd.Context(), own, then, args[0])
		},
	}
	addOwnerFlags(cmd)
	cmd.Flags().StringVar(&address, "webdav", "", "loopback `address` to serve WebDAV on, in place of DIR; port 0 picks a free one")
	cmd.Flags().StringVar(&passwordFile, "password-file", "", "`file` with the password for WebDAV (or set "+passwordVariable+")")
	addMomentFlags(cmd, &then, "show")
	return cmd
}

func openTree(ctx context.Context, own *owner, then vault.Moment) (*mount.Tree, error) {
	v, err := own.open(ctx)
	if err != nil {
		return nil, err
	}
	if own.settings.getenv("GOGC") == "" {
		debug.SetGCPercent(mountGCPercent)
	}
	return mount.Open(ctx, v.AsOf(then), watchForMove(own.settings), own.out.log)
}

// watchForMove returns a check that fails once config.toml names another contract or vault than the one that it gave.
func watchForMove(s *settings) func() error {
	return func() error {
		now := home.Home{Dir: s.home.Dir}
		if now.ReadConfig() != nil {
			return nil // Somebody is editing it, and no put gets past that either.
		}
		for _, name := range []string{"contract", "vault"} {
			before, _, _ := s.home.Config.Values(s.tableFor(name), name)
			if after, _, _ := now.Config.Values(s.tableFor(name), name); s.sources[name] == fromConfig && !slices.EqualFunc(before, after, strings.EqualFold) {
				return fmt.Errorf("this home now uses another %s, as after a migrate; mount it again", name)
			}
		}
		return nil
	}
}

func serveFUSE(ctx context.Context, own *owner, then vault.Moment, dir string) error {
	tree, err := openTree(ctx, own, then)
	if err != nil {
		return err
	}
	defer tree.Close()
	if own.settings.getenv("GOMAXPROCS") == "" {
		runtime.GOMAXPROCS(runtime.GOMAXPROCS(0) + fuseThreads)
	}
	err = mount.ServeFUSE(ctx, tree, dir, func(dir string) {
		own.out.emit(map[string]any{"event": "ready", "url": (&url.URL{Scheme: "file", Path: dir}).String(), "path": display.Name(dir)},
			"The vault is mounted at %s", display.Name(dir))
	})
	if errors.Is(err, mount.ErrNoFUSE) {
		return fmt.Errorf("%w; holdfast mount --webdav PORT needs no FUSE", err)
	}
	return err
}

func serveWebDAV(ctx context.Context, own *owner, then vault.Moment, address, passwordFile string) (err error) {
	password := own.settings.getenv(passwordVariable)
	if passwordFile != "" {
		if password, err = textfile.ReadPassphrase(passwordFile); err != nil {
			return fault.Usagef("--password-file: %w", err)
		}
		password = textfile.Trim(password)
	}
	listener, err := listenOnLoopback(ctx, address)
	if err != nil {
		return err
	}
	defer func() { _ = listener.Close() }()
	tree, err := openTree(ctx, own, then)
	if err != nil {
		return err
	}
	defer tree.Close()
	login, madeUp := map[string]any{"user": webDAVUser}, password == ""
	if madeUp {
		password = rand.Text()
		login["password"] = password
	}
	if own.out.ready("WebDAV", listenerURL("http", listener), login); madeUp {
		own.out.say("User %s, password %s", webDAVUser, password)
	}
	return mount.ServeWebDAV(ctx, tree, listener, password)
}

func listenOnLoopback(ctx context.Context, typed string) (net.Listener, error) {
	address, err := listenAddress(typed)
	if err != nil {
		return nil, err
	}
	host, port, _ := net.SplitHostPort(address)
	if host == "localhost" {
		host = loopbackHost
	}
	if !net.ParseIP(host).IsLoopback() {
		return nil, fault.Usagef("WebDAV is served only on loopback, since it sends your files and its password in the clear; give a port, or 127.0.0.1:PORT")
	}
	return listenFor(ctx, "--webdav", net.JoinHostPort(host, port))
}
