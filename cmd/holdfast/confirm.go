package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"
)

// confirmation asks before what can't be undone, but only a person at a terminal: a script means what it says.
type confirmation struct {
	stdin  io.Reader
	screen *console
	// declined is the error for any answer but yes.
	declined string
	given    bool
}

func (c *confirmation) addFlag(cmd *cobra.Command) {
	cmd.Flags().BoolVarP(&c.given, "yes", "y", false, "don't ask on a terminal")
}

func (c *confirmation) canAsk() bool { return isTerminal(c.stdin) && c.screen.terminal }

func (c *confirmation) confirm(question string) error {
	if c.given || !c.canAsk() {
		return nil
	}
	_, _ = fmt.Fprintf(c.screen, "%s [y/N] ", question)
	answer, _ := bufio.NewReader(c.stdin).ReadString('\n')
	if answer = strings.ToLower(strings.TrimSpace(answer)); answer != "y" && answer != "yes" {
		return errors.New(c.declined)
	}
	return nil
}
