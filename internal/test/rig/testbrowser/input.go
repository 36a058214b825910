package testbrowser

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// Click clicks the first element that a CSS selector finds.
func (b *Browser) Click(selector string) {
	b.t.Helper()
	if b.Eval("(found => (found?.click(), found !== null))(document.querySelector("+strconv.Quote(selector)+"))") != true {
		b.t.Fatalf("the page has no %s", selector)
	}
}

// keyCodes are Windows's, by which Chromium chooses a key's default action on every system.
var keyCodes = map[string]int{
	"Backspace": 8, "Tab": 9, "Enter": 13, "Escape": 27, " ": 32, "End": 35, "Home": 36,
	"ArrowLeft": 37, "ArrowUp": 38, "ArrowRight": 39, "ArrowDown": 40,
}

// Press presses keys in turn. Each is a character or a name such as Tab, Enter or ArrowDown, and may follow "Shift+".
func (b *Browser) Press(keys ...string) {
	b.t.Helper()
	for _, key := range keys {
		key, shifted := strings.CutPrefix(key, "Shift+")
		event := object{"type": "keyDown", "key": key, "windowsVirtualKeyCode": keyCodes[key]}
		switch {
		case key == "Enter":
			event["text"] = "\r"
		case utf8.RuneCountInString(key) == 1:
			event["text"] = key
		case keyCodes[key] == 0:
			b.t.Fatalf("no key is named %q", key)
		}
		if shifted {
			const shift = 8
			event["modifiers"] = shift
		}
		b.Call("Input.dispatchKeyEvent", event, nil)
		event["type"] = "keyUp"
		delete(event, "text")
		b.Call("Input.dispatchKeyEvent", event, nil)
	}
}

// Type presses the key of each character.
func (b *Browser) Type(text string) {
	b.t.Helper()
	b.Press(strings.Split(text, "")...)
}
