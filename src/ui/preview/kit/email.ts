export const emailError = (address: string): string | undefined =>
  /^\S+@\S+\.\S+$/.test(address) ? undefined : 'Enter a full address';
