package main

import (
	"bytes"
	"cmp"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/cobra/doc"
	"github.com/spf13/pflag"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/auditor"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
	"github.com/holdfast-audit/holdfast/vault"
)

var update = flag.Bool("update", false, "write the command reference and the man pages anew")

const regenerate = "go test ./cmd/holdfast -run Reference -update"

// results says what each command prints with --json. The fields are read from the records' types.
var results = map[string][]string{
	"audit":          {result("for each replica, an audit record as `history` prints it, and", auditFields{})},
	"auditor add":    {result("", auditorRecord{})},
	"auditor list":   {result("for each auditor", auditorRecord{})},
	"auditor remove": {result("", auditorRecord{})},
	"cat":            nil,
	"close":          {result("for each replica", endedRecord{})},
	"deal end":       {"the deal, as `deal status` prints it"},
	"deal fund":      {"the deal, as `deal status` prints it"},
	"deal judge":     {result("for each proof that can be judged", judgedRecord{})},
	"deal start":     {"the deal, as `deal status` prints it", result("if the offer is only shown", offerRecord{})},
	"deal status":    {result("for each deal", dealRecord{})},
	"deal withdraw":  {"for each deal, what `deal status` prints"},
	"deploy":         {result("", deployRecord{})},
	"devnet":         {ready()},
	"doctor":         {result("for each finding", doctorRecord{})},
	"diff":           {result("for each name", fileRecord{})},
	"edit":           {result("", putRecord{})},
	"get":            {result("", getRecord{})},
	"history": {
		result("for each record, the fields that its type has", anchor.Record{}, remarks{}),
		result("with `--type health`", healthRecord{}),
	},
	"init":       {result("", initRecord{})},
	"key export": {result("", keyRecord{})},
	"locate": {
		result("type `replica`", damagedReplicaRecord{}), result("type `pack`", damagedPackRecord{}),
		result("type `file`", damagedFileRecord{}), result("last, type `summary`", locateRecord{}),
	},
	"lock":           {result("for each replica", lockRecord{})},
	"migrate":        {result("for each replica", migrateRecord{})},
	"mount":          {ready("path") + "; with `--webdav`, in place of `path`: `user`, and `password` if one was made up"},
	"name":           {result("for each vault", nameRecord{})},
	"undo":           {"for each full check, a record as `audit` prints it", result("last, if they passed", filesRecord{})},
	"writer add":     {result("", writerRecord{})},
	"writer list":    {result("for each writer", writerRecord{})},
	"writer remove":  {result("", writerRecord{})},
	"ls":             {result("for each name", fileRecord{})},
	"provider":       {ready("address"), "with `--new-store`: `store`, `address`"},
	"provider close": {result("", noticeRecord{})},
	"prune":          {result("", pruneRecord{})},
	"put":            {result("", putRecord{}), result("with `--dry-run`", previewRecord{})},
	"reanchor":       {result("", changeRecord{}), "with `--discard`: `discarded`"},
	"receipt":        {result("the receipt", vault.Receipt{}), result("with `--check`", checkedReceiptRecord{})},
	"recover":        {result("", recoverRecord{})},
	"report":         {result("", reportRecord{})},
	"repair":         {"for each file that stays lost, a record as `locate` prints it", "for each full check, a record as `audit` prints it", result("last, type `summary`", repairRecord{})},
	"replica add":    {result("", addedReplicaRecord{})},
	"replica list":   {result("for each replica", replicaRecord{})},
	"replica remove": {result("", endedRecord{}), result("for a vault that was given up without notice", abandonedRecord{})},
	"rm":             {result("", filesRecord{})},
	"scan": {
		result("type `object`, for each that is reported", findingRecord{}), "for a full check that follows, a record as `audit` prints it",
		result("last, type `summary`", scanRecord{}),
	},
	"share": {result("for the token, or with `--list` for each", shareRecord{}), "with `--revoke`: `revoked`"},
	"status": {
		result("in an owner's home", statusRecord{}), result("elsewhere", publicStatusRecord{}),
		result("if the chain is away or has lost the vault", healthFields{}),
	},
	"up":       {"the records of `init`, `put` or `scan`, `audit` and `history`", ready("rpc", "provider", "contract", "dashboard", "vault")},
	"verify":   {result("type `difference`", differenceRecord{}), result("last, type `summary`", verifyRecord{})},
	"version":  {result("", buildRecord{})},
	"versions": {result("for each version", versionRecord{}), result("with PATH", revisionRecord{}), result("with `--dropped`", droppedRecord{})},
	"watch": {
		ready("address"), "for each round, put, prune, scan and repair, a record as `history`, `put`, `prune`, `scan` or `repair` prints it",
		result("type `departure`, when a provider no longer holds what is anchored", auditor.Departure{}), "with `--next`: `time`",
	},
	"weights": {result("for each file", weightRecord{}), result("with FILE", changeRecord{})},
}

func result(when string, records ...any) string {
	var fields []string
	for _, record := range records {
		fields = append(fields, jsonFields(reflect.TypeOf(record))...)
	}
	return strings.TrimPrefix(when+": "+strings.Join(fields, ", "), ": ")
}

func ready(more ...string) string {
	return "once it serves, the event `ready`: `" + strings.Join(append([]string{"event", "url"}, more...), "`, `") + "`"
}

func jsonFields(record reflect.Type) (fields []string) {
	if record.Kind() == reflect.Slice {
		record = record.Elem()
	}
	if record.Kind() != reflect.Struct {
		return nil
	}
	for _, field := range reflect.VisibleFields(record) {
		name, options, _ := strings.Cut(field.Tag.Get("json"), ",")
		if name == "" || name == "-" {
			continue
		}
		text := "`" + name + "`"
		if strings.HasPrefix(options, "omit") {
			text += "?"
		}
		if inner := jsonFields(field.Type); len(inner) > 0 {
			text += " (" + strings.Join(inner, ", ") + ")"
		}
		fields = append(fields, text)
	}
	return fields
}

func TestReferenceIsUpToDate(t *testing.T) {
	t.Parallel()
	docs := filepath.Join(testtool.Root(t), "docs")
	files := manPages()
	files["reference/commands.md"] = commandReference(t)
	pages, err := fs.Glob(os.DirFS(docs), "man/*.1")
	must(err)
	for _, name := range pages {
		if files[name] == nil && *update {
			must(os.Remove(filepath.Join(docs, name)))
		} else if files[name] == nil {
			t.Errorf("docs/%s is of no command; run %s", name, regenerate)
		}
	}
	for name, want := range files {
		path := filepath.Join(docs, name)
		if *update {
			must(os.MkdirAll(filepath.Dir(path), 0o755))
			must(os.WriteFile(path, want, 0o644))
		} else if got, _ := os.ReadFile(path); !bytes.Equal(got, want) {
			t.Errorf("docs/%s is stale; run %s", name, regenerate)
		}
	}
}

var manTitle = regexp.MustCompile(`(?m)^(\.TH "[^"]*" "1") .*$`)

func manPages() map[string][]byte {
	pages, root := map[string][]byte{}, realRoot()
	root.DisableAutoGenTag = true
	eachCommand(root, func(cmd *cobra.Command) {
		if !cmd.IsAvailableCommand() {
			return
		}
		var page bytes.Buffer
		// The texts are read as Markdown, where these would be markup.
		cmd.Long = strings.NewReplacer("*", `\*`, "<", `\<`).Replace(cmd.Long)
		must(doc.GenMan(cmd, &doc.GenManHeader{}, &page))
		name := "man/" + strings.ReplaceAll(cmd.CommandPath(), " ", "-") + ".1"
		pages[name] = manTitle.ReplaceAll(page.Bytes(), []byte(`$1 "" "Holdfast" "Holdfast Manual"`)) // without today's date
	})
	return pages
}

const referenceIntroduction = `<!-- Generated from the commands by "` + regenerate + `". Do not edit. -->

# Commands

%s

This page has what ~holdfast COMMAND --help~ prints, and the fields of ~--json~. The same texts are man pages, in
[docs/man](../man).

- A flag marked as a setting is also read from a variable and from the home's ~config.toml~: ~--max-fee~ from
  ~HOLDFAST_MAX_FEE~ and ~max-fee~. The flag beats the variable, which beats the file.
- With ~--json~ each result is one object on a line. A field marked ? may be absent. Later releases only add fields.
`

func commandReference(t *testing.T) []byte {
	root := realRoot()
	var page, sections bytes.Buffer
	fmt.Fprintf(&page, strings.ReplaceAll(referenceIntroduction, "~", "`"), root.Long)
	page.WriteString("\n| group | command | does |\n| --- | --- | --- |\n")
	shared := sharedFlags()
	for _, group := range root.Groups() {
		title := strings.TrimSuffix(group.Title, ":")
		fmt.Fprintf(&sections, "\n## %s\n", title)
		for _, top := range root.Commands() {
			eachCommand(top, func(cmd *cobra.Command) {
				if top.GroupID != group.ID || !cmd.IsAvailableCommand() {
					return
				}
				path := cmd.CommandPath()
				name := strings.TrimPrefix(path, "holdfast ")
				fmt.Fprintf(&page, "| %s | [`%s`](#%s) | %s |\n", title, name, strings.ReplaceAll(path, " ", "-"), cmd.Short)
				title = ""
				printed, declared := results[name]
				if !declared && !cmd.HasSubCommands() && top.Name() != "completion" {
					t.Errorf("results does not say what %s prints", name)
				}
				writeSection(&sections, cmd, shared, printed)
			})
		}
	}
	page.WriteString("\n## Flags of every command\n")
	writeFlags(&page, visibleFlags(root.PersistentFlags()))
	page.WriteString("\n## Connection flags\n\nEach command below names those of these that it takes.\n")
	writeFlags(&page, visibleFlags(shared))
	return append(page.Bytes(), sections.Bytes()...)
}

// sharedFlags are described once, since most commands have them.
func sharedFlags() *pflag.FlagSet {
	cmd := &cobra.Command{}
	addOwnerFlags(cmd)
	return cmd.Flags()
}

func visibleFlags(set *pflag.FlagSet) (flags []*pflag.Flag) {
	set.VisitAll(func(f *pflag.Flag) { flags = append(flags, f) })
	return slices.DeleteFunc(flags, func(f *pflag.Flag) bool { return f.Hidden })
}

func writeSection(page *bytes.Buffer, cmd *cobra.Command, shared *pflag.FlagSet, printed []string) {
	description := strings.ReplaceAll(strings.TrimSpace(cmp.Or(cmd.Long, cmd.Short+".")), "\n#### ", "\n")
	fmt.Fprintf(page, "\n### %s\n\n```\n%s %s\n```\n\n%s\n", cmd.CommandPath(), cmd.Parent().CommandPath(), cmd.Use, description)
	if cmd.Example != "" {
		fmt.Fprintf(page, "\n```sh%s\n```\n", strings.ReplaceAll("\n"+cmd.Example, "\n  ", "\n"))
	}
	var own []*pflag.Flag
	var connection []string
	for _, f := range visibleFlags(cmd.LocalFlags()) {
		if same := shared.Lookup(f.Name); same != nil && same.Usage == f.Usage {
			connection = append(connection, "`--"+f.Name+"`")
		} else {
			own = append(own, f)
		}
	}
	writeFlags(page, own)
	if len(connection) > 0 {
		fmt.Fprintf(page, "\n[Connection flags](#connection-flags): %s.\n", strings.Join(connection, ", "))
	}
	if len(printed) > 0 {
		fmt.Fprintf(page, "\nWith `--json`:\n\n- %s\n", strings.Join(printed, "\n- "))
	}
}

var defaultInUsage = regexp.MustCompile(` \(default:? (.*)\)$`)

func writeFlags(page *bytes.Buffer, flags []*pflag.Flag) {
	if len(flags) > 0 {
		page.WriteString("\n| flag | meaning | default | setting |\n| --- | --- | --- | --- |\n")
	}
	for _, f := range flags {
		value, usage := pflag.UnquoteUsage(f)
		form, preset, setting := strings.TrimSpace("--"+f.Name+" "+strings.ToUpper(value)), "", ""
		if f.Shorthand != "" {
			form = "-" + f.Shorthand + ", " + form
		}
		if match := defaultInUsage.FindStringSubmatch(usage); match != nil {
			usage, preset = strings.TrimSuffix(usage, match[0]), match[1]
		} else if !slices.Contains([]string{"", "0", "false", "[]"}, f.DefValue) {
			preset = "`" + f.DefValue + "`"
		}
		if isSetting(f) {
			setting = "yes"
		}
		fmt.Fprintf(page, "| `%s` | %s | %s | %s |\n", form, strings.ReplaceAll(usage, "~", `\~`), preset, setting)
	}
}
