import {
  Alignment,
  Arrangement,
  Box,
  Column,
  ContentType,
  delay,
  FocusRequester,
  ImeAction,
  KeyboardActions,
  KeyboardOptions,
  KeyboardType,
  LaunchedEffect,
  LiveRegionMode,
  Modifier,
  mutableStateOf,
  PasswordVisualTransformation,
  remember,
  rememberCoroutineScope,
  rememberScrollState,
  VisualTransformation,
} from "compose-elements";
import {
  Button,
  Icon,
  IconButton,
  Icons,
  MaterialTheme,
  Text,
  TextButton,
  TextField,
} from "compose-elements/material";
import type { Sample } from "../sample.js";

const MIN_PASSWORD_LENGTH = 8;

function Heading(text: string) {
  const modifier = Modifier.semantics((it) => it.heading());
  Text(text, { modifier, style: MaterialTheme.typography.headlineMedium });
}

/** Tells browsers and password managers what the field holds, and screen readers what is wrong. */
function field(requester: FocusRequester, contentType: ContentType, error: string | null) {
  return Modifier.fillMaxWidth()
    .focusRequester(requester)
    .semantics((it) => {
      it.contentType = contentType;
      if (error) it.error(error);
    });
}

function Form(onSignedIn: (email: string) => void) {
  const { email, password, showsPassword, hasTried, isBusy, emailFocus, passwordFocus } = remember(
    () => ({
      email: mutableStateOf(""),
      password: mutableStateOf(""),
      showsPassword: mutableStateOf(false),
      hasTried: mutableStateOf(false),
      isBusy: mutableStateOf(false),
      emailFocus: FocusRequester(),
      passwordFocus: FocusRequester(),
    }),
  );
  const scope = rememberCoroutineScope();
  const hasEmail = () => /^\S+@\S+\.\S+$/.test(email.value);
  const hasPassword = () => password.value.length >= MIN_PASSWORD_LENGTH;
  const emailError = hasTried.value && !hasEmail() ? "Enter an address like ada@example.com" : null;
  const passwordError = hasTried.value && !hasPassword() ? "That password is too short" : null;

  const submit = () => {
    hasTried.value = true;
    if (!hasEmail()) emailFocus.requestFocus();
    else if (!hasPassword()) passwordFocus.requestFocus();
    else if (!isBusy.value) {
      isBusy.value = true;
      scope.launch(async () => {
        await delay(600);
        onSignedIn(email.value);
      });
    }
  };
  const setEmail = (text: string) => {
    email.value = text;
  };
  const setPassword = (text: string) => {
    password.value = text;
  };
  const toggleMask = () => {
    showsPassword.value = !showsPassword.value;
  };

  Heading("Sign in");
  TextField(email.value, setEmail, field(emailFocus, ContentType.Username, emailError), {
    singleLine: true,
    isError: emailError !== null,
    label: () => Text("Email"),
    leadingIcon: () => Icon(Icons.Filled.Email, null),
    supportingText: () => Text(emailError ?? "Any address will do: nothing is sent"),
    keyboardOptions: KeyboardOptions({
      keyboardType: KeyboardType.Email,
      imeAction: ImeAction.Next,
    }),
  });
  TextField(
    password.value,
    setPassword,
    field(passwordFocus, ContentType.Password, passwordError),
    {
      singleLine: true,
      isError: passwordError !== null,
      label: () => Text("Password"),
      leadingIcon: () => Icon(Icons.Filled.Lock, null),
      trailingIcon: () =>
        IconButton(toggleMask, () => {
          if (showsPassword.value) Icon(Icons.Filled.VisibilityOff, "Hide password");
          else Icon(Icons.Filled.Visibility, "Show password");
        }),
      supportingText: () => Text(passwordError ?? `${MIN_PASSWORD_LENGTH} characters or more`),
      visualTransformation: showsPassword.value
        ? VisualTransformation.None
        : PasswordVisualTransformation(),
      keyboardOptions: KeyboardOptions({ autoCorrectEnabled: false, imeAction: ImeAction.Go }),
      keyboardActions: KeyboardActions({ onGo: submit }),
    },
  );
  const announced = Modifier.fillMaxWidth().semantics((it) => {
    it.liveRegion = LiveRegionMode.Polite;
  });
  Button(submit, announced, () => Text(isBusy.value ? "Signing in…" : "Sign in"));
}

function Welcome(email: string, onSignOut: () => void) {
  // The form had focus, and has gone.
  const requester = remember(() => FocusRequester());
  LaunchedEffect(() => requester.requestFocus());
  Heading("Welcome");
  Text(`You are signed in as ${email}.`);
  TextButton(onSignOut, Modifier.focusRequester(requester), () => Text("Sign out"));
}

export const sample: Sample = {
  title: "Sign-in form",
  description:
    "Real inputs in a drawn form, so autofill, input methods and undo are the browser's.",
  content() {
    const user = remember(() => mutableStateOf<string | null>(null));
    const setUser = (email: string | null) => {
      user.value = email;
    };
    Box(Modifier.fillMaxSize(), { contentAlignment: Alignment.Center }, () => {
      const page = Modifier.verticalScroll(rememberScrollState()).widthIn({ max: 420 }).padding(24);
      Column(page, { verticalArrangement: Arrangement.spacedBy(20) }, () => {
        if (user.value === null) Form(setUser);
        else Welcome(user.value, () => setUser(null));
      });
    });
  },
};
